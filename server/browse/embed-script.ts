// Keeps the embed page's snippet and preview in step with its form.

const form = document.querySelector<HTMLFormElement>("#choices");
const snippet = document.querySelector<HTMLTextAreaElement>("#snippet");
const copied = document.querySelector<HTMLElement>("#copied");
let pending: AbortController | undefined;

/** The page holds these texts, in its own language. */
const say = (name: "copied" | "copyByHand" | "noAnswer"): void =>
  copied?.replaceChildren(copied.dataset[name] ?? "");

/** Takes the snippet, its advice and its preview from a copy of this page. */
function show(page: Document): void {
  const field = page.querySelector("textarea");
  if (snippet) snippet.value = field?.value ?? "";
  document
    .querySelector("#advice")
    ?.replaceChildren(page.querySelector("#advice")?.textContent ?? "");
  copied?.replaceChildren();
  const fragment = document.createRange().createContextualFragment(field?.dataset.preview ?? "");
  document.querySelector("#preview")?.replaceChildren(fragment);
}

form?.addEventListener("input", async () => {
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  const choices = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  try {
    const response = await fetch(`?${new URLSearchParams(choices)}`, { signal });
    const updated = new DOMParser().parseFromString(await response.text(), "text/html");
    show(updated);
  } catch {
    if (!signal.aborted) say("noAnswer");
  }
});

document.querySelector("#copy")?.addEventListener("click", () => {
  snippet?.select();
  // Unlike navigator.clipboard, this works on plain http too.
  say(document.execCommand("copy") ? "copied" : "copyByHand");
});

show(document);

export {};
