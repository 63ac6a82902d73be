// Keeps the embed page in step with its form. The server decides everything, in a copy of the page.

const form = document.querySelector<HTMLFormElement>("#choices");
const preview = document.querySelector<HTMLElement>("#preview");
let pending: AbortController | undefined;

/** The page holds these texts, in its own language. */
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

/** No control is replaced, so the focus and the caret stay. */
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
  pair("#preview", (_own, fresh) => renderPreview(fresh.dataset.html));
  for (const line of document.querySelectorAll(".code [aria-live]")) line.replaceChildren();
}

async function update(form: HTMLFormElement): Promise<void> {
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  const choices = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  const url = `?${new URLSearchParams(choices)}`;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) return showStatus("snippet", "noAnswer");
    updateFrom(new DOMParser().parseFromString(await response.text(), "text/html"));
    // A reload, or a login from the preview, then comes back to these choices.
    history.replaceState(history.state, "", url);
  } catch {
    if (!signal.aborted) showStatus("snippet", "noAnswer");
  }
}

form?.addEventListener("input", ({ target }) => {
  const hasAccent = form.querySelector<HTMLInputElement>("[name=has_accent]");
  if (hasAccent && target === form.elements.namedItem("accent")) hasAccent.checked = true;
  void update(form);
});

for (const button of document.querySelectorAll<HTMLElement>("[data-copies]")) {
  const field = button.dataset.copies ?? "";
  button.addEventListener("click", () => {
    document.querySelector<HTMLTextAreaElement>(`#${field}`)?.select();
    // Unlike navigator.clipboard, this works on plain http too.
    showStatus(field, document.execCommand("copy") ? "copied" : "copyByHand");
  });
}

renderPreview(preview?.dataset.html);

export {};
