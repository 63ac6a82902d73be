import { button, html } from "../shell/html.js";
import type { View } from "../shell/shell.js";
import { typing } from "../shell/typing.js";
import type { ManagerShell } from "./panel.js";

export interface Suggestion {
  id: number;
  name: string;
  label: string;
}

export interface Combobox {
  text: string;
  /** Opens the list with these, in the field. */
  offer(suggestions: Suggestion[]): void;
  view: View;
}

interface Setup {
  id: string;
  label: string;
  action: string;
  search(text: string, signal: AbortSignal): Promise<Suggestion[]>;
  /** With no suggestion, the typed text is meant. */
  submit(chosen?: Suggestion): unknown;
}

const TYPING_PAUSE = 120;

export function createCombobox(
  shell: ManagerShell,
  { id, label, action, search, submit }: Setup,
): Combobox {
  const { root, say, update, account } = shell;
  let suggestions: Suggestion[] = [];
  let active = -1;
  let searching: AbortController | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function stopSearching(): void {
    clearTimeout(pause);
    searching?.abort();
  }
  shell.signal.addEventListener("abort", stopSearching);

  function show(found: Suggestion[] = []): void {
    stopSearching();
    suggestions = found;
    active = -1;
    update();
  }

  function suggest(): void {
    if (!box.text.trim() || !account.user) return void show();
    show(suggestions);
    pause = setTimeout(() => {
      searching = new AbortController();
      const { signal } = searching;
      // Suggestions are a convenience. Without them the field still works.
      search(box.text, signal).then(show, () => signal.aborted || show());
    }, TYPING_PAUSE);
  }

  function choose(chosen?: Suggestion): void {
    show();
    submit(chosen);
  }

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    const { length } = suggestions;
    if (key === "Enter") choose(suggestions[active]);
    else if (key === "Escape" && length) show();
    else if (key !== "ArrowDown" && key !== "ArrowUp") return;
    else if (!length) suggest();
    else {
      stopSearching();
      active = (key === "ArrowUp" ? Math.max(active, 0) + length - 1 : active + 1) % length;
      update();
    }
    event.preventDefault();
  }

  function onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    box.text = currentTarget.value;
    suggest();
  }

  const option = (suggestion: Suggestion, index: number) =>
    html`<li part="option" role="option" id=${id + index} aria-selected=${index === active} onClick=${() => choose(suggestion)}>
      ${suggestion.label}
    </li>`;

  const box: Combobox = {
    text: "",
    offer(found) {
      root.getElementById(id)?.focus();
      show(found);
    },
    // No form element: inside the page's own form, it would be that form that is submitted.
    view: () => html`<label for=${id}>${label}</label>
      <div class="row">
        <div class="grow">
          <input part="input" id=${id} role="combobox" aria-autocomplete="list"
            aria-controls="${id}-list" aria-expanded=${!!suggestions[0]}
            aria-activedescendant=${active < 0 ? null : id + active}
            value=${box.text} onInput=${onInput} onBlur=${() => queueMicrotask(show)} ...${typing(onKey)} />
          <ul part="listbox" id="${id}-list" role="listbox" aria-label=${say("suggestions")} translate=${false}
            hidden=${!suggestions[0]} onMouseDown=${(event: Event) => event.preventDefault()}>
            ${suggestions.map(option)}
          </ul>
        </div>
        ${button(action, () => choose())}
      </div>`,
  };
  return box;
}
