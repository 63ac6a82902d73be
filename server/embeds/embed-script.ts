// Updates the embed page when its form changes. All the logic is on the server: this script fetches
// the page again and copies the parts that changed.

import { MAX_LIST_FILMS } from "../../protocol/validation/list-limit.js";
import { linesIn } from "./upload-lines.js";

const form = document.querySelector<HTMLFormElement>("#choices");
const preview = document.querySelector<HTMLElement>("#preview");
const films = document.querySelector<HTMLTextAreaElement>("#films");
const upload = document.querySelector<HTMLInputElement>("#upload");
let pending: AbortController | undefined;

/** Shows a status message. The translated texts come from the page's data attributes. */
function showStatus(field: string, name: "copied" | "copyByHand" | "noAnswer"): void {
  const line = document.querySelector<HTMLElement>(`#${field}-step [aria-live]`);
  line?.replaceChildren(line.dataset[name] ?? "");
}

function renderPreview(html = ""): void {
  const fragment = document.createRange().createContextualFragment(html);
  for (const element of fragment.querySelectorAll<HTMLElement>("[data-style]"))
    element.style.cssText = element.dataset.style ?? "";
  preview?.replaceChildren(fragment);
}

/** Copies changes from the fetched page without replacing controls, to preserve focus and caret. */
function updateFrom(page: Document): void {
  function pair<T extends HTMLElement>(selector: string, copy: (own: T, fresh: T) => void): void {
    for (const own of document.querySelectorAll<T>(selector)) {
      const fresh = page.querySelector<T>(`#${own.id}`);
      if (fresh) copy(own, fresh);
    }
  }
  pair("#choices > div, .code", (own, fresh) => {
    own.hidden = fresh.hidden;
  });
  pair<HTMLSelectElement>("#choices select", (own, fresh) => {
    const { value } = fresh;
    if (own.textContent !== fresh.textContent) own.replaceChildren(...fresh.options);
    own.value = value;
  });
  pair<HTMLInputElement>("#choices [placeholder]", (own, fresh) => {
    own.placeholder = fresh.placeholder;
  });
  pair<HTMLTextAreaElement>(".code textarea", (own, fresh) => {
    own.value = fresh.value;
  });
  pair("[data-updated]", (own, fresh) => {
    if (own.textContent !== fresh.textContent) own.textContent = fresh.textContent;
  });
  pair("#film-questions", (own, fresh) => {
    const namesIn = (part: HTMLElement) =>
      [...part.querySelectorAll("input")].map(({ name }) => name);
    if (`${own.textContent}${namesIn(own)}` !== `${fresh.textContent}${namesIn(fresh)}`)
      own.replaceChildren(...fresh.childNodes);
  });
  pair("#preview", (_own, fresh) => renderPreview(fresh.dataset.html));
  for (const line of document.querySelectorAll(".code [aria-live]")) line.replaceChildren();
}

async function update(form: HTMLFormElement): Promise<void> {
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  const choices = new URLSearchParams(
    [...new FormData(form)].map(([name, value]) => [name, String(value)]),
  );
  // A long export would not fit in a URL. One line too many makes the server say that it is cut off.
  const lines = films?.value.split("\n").filter((line) => line.trim()) ?? [];
  choices.set("films", lines.slice(0, MAX_LIST_FILMS + 1).join("\n"));
  const url = `?${choices}`;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) return showStatus("snippet", "noAnswer");
    updateFrom(new DOMParser().parseFromString(await response.text(), "text/html"));
    // Store the choices in the URL, so that they survive a reload or a login from the preview.
    history.replaceState(history.state, "", url);
  } catch {
    if (!signal.aborted) showStatus("snippet", "noAnswer");
  }
}

/** Looking up a title at each keystroke would use up the visitor's allowance of TMDB lookups. */
const isHalfTyped = (event: Event): boolean =>
  event.target === films &&
  event instanceof InputEvent &&
  !/Paste|Drop|LineBreak/.test(event.inputType) &&
  !event.data?.includes("\n");

form?.addEventListener("input", (event) => {
  const { target } = event;
  if (target === upload || isHalfTyped(event)) return;
  const hasAccent = form.querySelector<HTMLInputElement>("[name=has_accent]");
  if (hasAccent && target === form.elements.namedItem("accent")) hasAccent.checked = true;
  void update(form);
});

form?.addEventListener("submit", (event) => {
  event.preventDefault();
  void update(form);
});

films?.addEventListener("change", () => form?.requestSubmit());

document.querySelector("#upload-field")?.removeAttribute("hidden");
upload?.addEventListener("change", async () => {
  const [file] = upload.files ?? [];
  const problem = document.querySelector<HTMLElement>("#upload-problem");
  if (!file || !films || !problem) return;
  const lines = await linesIn(file);
  problem.textContent = lines.length > 0 ? "" : (problem.dataset.text ?? "");
  // Add to what has been typed, so that nothing is lost.
  films.value = [films.value.trim(), ...lines].filter(Boolean).join("\n");
  upload.value = "";
  form?.requestSubmit();
});

for (const button of document.querySelectorAll<HTMLElement>("[data-copies]")) {
  const field = button.dataset.copies ?? "";
  button.addEventListener("click", () => {
    document.querySelector<HTMLTextAreaElement>(`#${field}`)?.select();
    // Unlike navigator.clipboard, execCommand also works over plain HTTP.
    showStatus(field, document.execCommand("copy") ? "copied" : "copyByHand");
  });
}

renderPreview(preview?.dataset.html);
