import { JSDOM } from "jsdom";

/** A visitor without scripts, who keeps cookies and sends the forms that the pages really have. */
export function formBrowser(site, headers = {}) {
  const jar = new Map();
  async function request(path, options) {
    const Cookie = [...jar].map(([name, value]) => `${name}=${value}`).join("; ");
    const response = await site.get(path, { headers: { Cookie, ...headers }, ...options });
    for (const cookie of response.headers["set-cookie"] ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return response;
  }
  const follow = (response) =>
    response.headers.location ? open(response.headers.location) : response;
  const open = async (path) => follow(await request(path.replace(/#.*/, "")));

  /** Fills in the page's form whose action is or contains `action`. Returns a function that sends it. */
  function fill({ text }, action, values = {}) {
    const { window } = new JSDOM(text);
    const find = (match) =>
      window.document.querySelector(`form[method=post][action${match}"${action}"]`);
    const form = find("=") ?? find("*=");
    const data = new window.FormData(form);
    for (const [name, value] of Object.entries(values)) data.set(name, value);
    const send = () => request(form.getAttribute("action"), { method: "POST", form: [...data] });
    return Object.assign(send, { fields: Object.fromEntries(data) });
  }
  return { jar, open, fill, submit: async (...form) => follow(await fill(...form)()) };
}
