import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { Messages } from "../components/notice.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { Combobox } from "./combobox.js";
import { FilmList } from "./film-list.js";
import { MOVIES } from "./follow-kinds.js";
import type { Suggestion } from "./suggestions.js";
import { useAdd } from "./use-add.js";
import type { FilmDetails } from "./use-details.js";
import { useEntries } from "./use-entries.js";

interface Props {
  notice: Notice;
  /** The movie field's initial text. The field's current text is written back on unmount. */
  draft: RefObject<string>;
  offered?: Suggestion[];
  filmDetails: FilmDetails;
}

export function MoviesPanel({ notice, draft, offered, filmDetails }: Props) {
  const t = useTexts(manager);
  const input = useRef<HTMLInputElement>(null);
  const add = useAdd(MOVIES, input, notice);
  const entries = useEntries(MOVIES, notice, add);

  useLayoutEffect(() => {
    const field = input.current;
    if (!field) return;
    field.value = draft.current;
    return () => {
      draft.current = field.value;
    };
  }, []);

  return (
    <>
      <Combobox
        id="movie"
        label={t("movieField")}
        submitLabel={t("add")}
        inputRef={input}
        offered={offered}
        onSubmit={add}
      />
      <Messages notice={notice} />
      <FilmList {...entries} {...filmDetails} />
    </>
  );
}
