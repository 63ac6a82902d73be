// biome-ignore-all lint/a11y: in ARIA's combobox pattern, the input keeps focus and handles keys

import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { Button } from "../components/button.js";
import { TEXT_FIELD } from "../components/text-field-props.js";
import { useTexts } from "../hooks/use-texts.js";
import { SuggestionLabel } from "./suggestion-label.js";
import type { Resource, Suggestion } from "./suggestions.js";
import { useSuggestions } from "./use-suggestions.js";

interface Props {
  id: Resource;
  label: string;
  submitLabel: string;
  /** The input is uncontrolled, so that typing does not re-render the parent. */
  inputRef: RefObject<HTMLInputElement | null>;
  /** Suggestions to show. Passing a new array focuses the input and opens the list. */
  offered?: Suggestion[];
  /** Called without a suggestion when the visitor submits the typed text. */
  onSubmit(chosen?: Suggestion): void;
}

export function Combobox({ id, label, submitLabel, inputRef, offered, onSubmit }: Props) {
  const t = useTexts(manager);

  const [{ found, isLookup }, setSuggestions] = useSuggestions(id);
  const [active, setActive] = useState(-1);
  const count = found.length;

  function show(found: Suggestion[], query?: string): void {
    setSuggestions({ found, query });
    setActive(-1);
  }
  const close = () => show([]);

  useLayoutEffect(() => {
    if (!offered) return;
    inputRef.current?.focus();
    show(offered);
  }, [offered]);

  function suggest(): void {
    const text = inputRef.current?.value;
    if (text?.trim()) show(found, text);
    else close();
  }

  function submit(chosen?: Suggestion): void {
    close();
    onSubmit(chosen);
  }

  function moveTo(index: number): void {
    // Cancel any pending search, which would replace the rows that the visitor is choosing from.
    if (!isLookup) setSuggestions({ found });
    setActive((index + count) % count);
  }

  function onKey(event: KeyboardEvent): void {
    TEXT_FIELD.onKeyDown(event);
    // Safari ends IME composition before the confirming Enter, which it marks with keyCode 229.
    if (event.isComposing || event.keyCode === 229) return;
    const { key } = event;
    if (key === "Enter") submit(found[active]);
    else if (key === "Escape" && count) close();
    else if (key !== "ArrowDown" && key !== "ArrowUp") return;
    else if (!count) suggest();
    else moveTo(key === "ArrowUp" ? Math.max(active, 0) - 1 : active + 1);
    event.preventDefault();
  }

  // There is no form element: nested in one of the page's forms, it would submit the outer form.
  return (
    <>
      <label for={id}>{label}</label>
      <div class="row">
        <div class="grow">
          <input
            part="input"
            id={id}
            ref={inputRef}
            role="combobox"
            aria-autocomplete="list"
            aria-controls={`${id}-list`}
            aria-expanded={count > 0}
            aria-activedescendant={active < 0 ? undefined : id + active}
            onInput={suggest}
            onBlur={close}
            {...TEXT_FIELD}
            onKeyDown={onKey}
          />
          <ul
            part="listbox"
            id={`${id}-list`}
            role="listbox"
            aria-label={t("suggestions")}
            translate={false}
            hidden={!count}
            onMouseDown={(event) => event.preventDefault()}
          >
            {found.map((suggestion, index) => (
              <li
                part="option"
                role="option"
                id={id + index}
                aria-selected={index === active}
                onClick={() => submit(suggestion)}
              >
                <SuggestionLabel {...suggestion} />
                {suggestion.isPerson && id === "movie" && <span part="detail">{t("person")}</span>}
              </li>
            ))}
          </ul>
        </div>
        <Button onClick={() => submit()}>{submitLabel}</Button>
      </div>
    </>
  );
}
