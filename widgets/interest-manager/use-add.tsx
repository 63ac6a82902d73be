import type { RefObject } from "preact";
import { useRef } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { MovieListError } from "../../sdk/index.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { type FollowKind, PEOPLE } from "./follow-kinds.js";
import { SuggestionName } from "./suggestion-label.js";
import { fromRecord, type Suggestion, search, withLookups } from "./suggestions.js";

/** Follows `chosen`, or else the field's text. Then clears the field, unless `keepsText` is set. */
export type Add = (chosen?: Suggestion, keepsText?: boolean) => Promise<void>;

const MAX_NAMESAKES = 30;
const MAX_NEAR_MATCHES = 4;

const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function useAdd(
  kind: FollowKind,
  input: RefObject<HTMLInputElement | null>,
  notice: Notice,
): Add {
  const { resource, texts } = kind;
  const widget = useWidget();
  const { account, signal } = widget;
  const t = useTexts(manager);
  const pending = useRef(new Set<Suggestion | string>()).current;

  const actions = (choices: Suggestion[]) =>
    choices.map((choice) => ({
      label: () => <SuggestionName {...choice} />,
      onClick: () => add(choice),
    }));

  async function showMatchError(
    query: string,
    { code, candidates }: MovieListError,
  ): Promise<void> {
    const values = { title: query, name: query };
    // Only the server's own candidates say what tells namesakes apart.
    if (resource === "person" && candidates?.[1])
      return notice.showError(
        () => t(texts.ambiguous, values),
        actions(candidates.map(fromRecord)),
      );
    notice.showError(() => t(code === "ambiguous" ? texts.ambiguous : texts.noMatch, values));
    const localMatches = await search(widget, resource, query, signal, MAX_NAMESAKES).catch(
      () => [],
    );
    const found = await withLookups(account, resource, query, signal, localMatches, MAX_NAMESAKES);
    const exact = found.filter(({ name }) => isSameName(name, query));
    if (!found.length || input.current?.value.trim() !== query) return;

    // Version 1.0 servers send no error code.
    const isAmbiguous = code ? code === "ambiguous" : exact.length > 1;
    if (resource === "movie" && exact[0] && exact.every(({ isPerson }) => isPerson)) {
      notice.showError(() => t("isPerson", { name: query }), actions(exact));
    } else if (isAmbiguous) {
      const namesakes = exact[1]
        ? exact
        : found.filter(({ name }, index) => index < 2 || name === found[0]?.name);
      notice.showError(() => t(texts.ambiguous, values), actions(namesakes));
    } else {
      const nearest = found.slice(0, MAX_NEAR_MATCHES);
      notice.showError(() => `${t(texts.noMatch, values)} ${t("nearest")}`, actions(nearest));
    }
  }

  const add: Add = (chosen, keepsText) =>
    notice.run(async () => {
      const field = input.current;
      const typed = field?.value.trim() ?? "";
      const target = chosen ?? typed;
      if (!target) return notice.showStatus(() => t("blank"));
      if (pending.has(target)) return;
      // A classic server would store a duplicate, so check for one here.
      const isRepeat =
        !account.state.user &&
        !chosen &&
        kind.entriesOf(account.state).some(({ name }) => isSameName(name, typed));
      pending.add(target);
      try {
        const added = !isRepeat && (await (chosen?.isPerson ? PEOPLE : kind).add(account, target));
        if (added) await account.adoptRegion(widget.region?.toUpperCase());
        if (!keepsText && field?.value.trim() === typed) field.value = "";
        notice.showStatus(() => (added ? t("added", { title: added }) : t("already")));
      } catch (error) {
        if (!(error instanceof MovieListError && error.list)) throw error;
        showMatchError(chosen?.name ?? typed, error);
      } finally {
        pending.delete(target);
      }
    });
  return add;
}
