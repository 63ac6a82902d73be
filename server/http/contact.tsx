const EMAIL_ADDRESS = /^[\w.+-]+@[\w-]+(\.[\w-]+)+$/;
const HTTP_URL = /^https?:\/\/\S+$/i;

/**
 * Renders the operator's contact as a link if it is an email address or a URL, and otherwise as
 * text.
 */
export function Contact({ contact }: { contact: string }) {
  if (EMAIL_ADDRESS.test(contact)) return <a href={`mailto:${contact}`}>{contact}</a>;
  return HTTP_URL.test(contact) ? <a href={contact}>{contact}</a> : <bdi>{contact}</bdi>;
}
