import type { Mail, Mailer } from "../delivery/smtp.js";

const MAX_MAILS = 20;

/** A mailer that stores the demo's emails for display on a page instead of sending them. */
export class Mailbox implements Mailer {
  #mails: Mail[] = [];

  async send(mail: Mail): Promise<void> {
    this.#mails = [mail, ...this.#mails].slice(0, MAX_MAILS);
  }

  /** Renders the emails, newest first, for the page's `<div id="mails">`. */
  toHtml(): string {
    return this.#mails
      .map(({ to, subject, html }, index) => (
        <section>
          <h2>{subject}</h2>
          <p>To {to}</p>
          <iframe
            title={`Mail ${index + 1}: ${subject}`}
            sandbox="allow-popups allow-popups-to-escape-sandbox"
            srcdoc={html.replace("<head>", '<head><base target="_blank">')}
          />
        </section>
      ))
      .join("");
  }
}
