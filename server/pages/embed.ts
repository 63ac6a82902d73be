import type { ComponentChildren } from "preact";
import { findCaller } from "../accounts/caller.js";
import type { UserRow } from "../accounts/users.js";
import { escapeMarkup } from "../http/markup.js";
import type { Routes, Visit } from "../http/visit.js";
import { LIMITS } from "../limits.js";
import { field, html, page } from "./layout.js";

const DEFAULTS = {
  widget: "releases",
  limit: "5",
  format: "",
  locale: "en-US",
  show_format: "",
  empty: "Nothing is coming up.",
};
type Choices = typeof DEFAULTS;

const ELEMENTS: Record<string, [file: string, tag: string]> = {
  manager: ["interest-manager", "movielist-interests"],
  browser: ["release-browser", "movielist-browser"],
};

function snippetFor(site: string, choices: Choices, viewer: UserRow | null): string {
  const attribute = (name: string, value: string) =>
    value ? ` ${name}="${escapeMarkup(value)}"` : "";
  const [file, tag] = Object.hasOwn(ELEMENTS, choices.widget)
    ? (ELEMENTS[choices.widget] ?? [])
    : [];
  if (tag) {
    const script = `<script${attribute("src", `${site}/widgets/${file}.js`)} async></script>`;
    return `${script}\n<${tag}${attribute("site", site)}></${tag}>`;
  }
  const path = choices.widget === "mine" && viewer ? `user/${viewer.id}/notifications` : "releases";
  const limit = Math.min(Math.max(Math.trunc(Number(choices.limit)) || 5, 1), LIMITS.pageSize);
  const format = choices.format && `&format=${encodeURIComponent(choices.format)}`;
  const attributes = [
    attribute("src", `${site}/${path}.js?limit=${limit}${format}`),
    attribute("data-order", "asc"),
    attribute("data-locale", choices.locale || DEFAULTS.locale),
    choices.show_format && " data-show-format",
    attribute("data-empty", choices.empty),
  ];
  return `<script${attributes.join("")}></script>`;
}

function select(
  label: string,
  name: string,
  chosen: string,
  options: string[][],
): ComponentChildren {
  const items = options.map(
    ([value, text]) => html`<option value=${value} selected=${value === chosen}>${text}</option>`,
  );
  return html`<p class="field">
    <label for=${name}>${label}</label><select id=${name} name=${name}>${items}</select>
  </p>`;
}

async function embedPage(visit: Visit): Promise<Response> {
  const { url, prefix } = visit.site;
  const viewer = (await findCaller(visit))?.user ?? null;
  const choices = { ...DEFAULTS, ...Object.fromEntries(visit.query) };
  const widgets = [
    ["releases", "List of upcoming releases"],
    ...(viewer?.public ? [["mine", "List of the releases that I follow"]] : []),
    ["manager", "Interest manager"],
    ["browser", "Release browser"],
  ];
  const formats = [["", "All"], ...["theater", "digital", "dvd"].map((name) => [name, name])];
  return page(
    visit,
    { title: "Embed", viewer },
    html`<h1>Put MovieList on your page</h1>
      <form id="choices" action="${prefix}/embed">
        ${select("Widget", "widget", choices.widget, widgets)}
        <div class="inline list-options">
          ${field("Releases", { name: "limit", type: "number", min: 1, max: LIMITS.pageSize, value: choices.limit })}
          ${select("Format", "format", choices.format, formats)}
          ${field("Locale of dates", { name: "locale", value: choices.locale, size: 8 })}
          ${field("Text when empty", { name: "empty", value: choices.empty })}
          <label><input type="checkbox" name="show_format" checked=${!!choices.show_format} /> Show each format</label>
        </div>
        <noscript><button>Update the snippet</button></noscript>
      </form>
      ${!viewer?.public && html`<p class="quiet">For a list of what you follow, turn sharing on in <a href="${prefix}/user/interests">My movies</a>.</p>`}
      <h2><label for="snippet">Snippet</label></h2>
      <textarea id="snippet" readonly rows="3">${snippetFor(url, choices, viewer)}</textarea>
      <p class="actions"><button id="copy" class="primary">Copy</button><span id="copied" aria-live="polite"></span></p>
      <h2>Preview</h2>
      <div id="preview" class="preview"></div>
      <script src="${prefix}/assets/embed.js"></script>`,
  );
}

export const embedPages: Routes = { "/embed": { GET: embedPage } };
