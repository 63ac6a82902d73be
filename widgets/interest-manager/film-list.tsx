import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { Details } from "../account/state.js";
import { Button } from "../components/button.js";
import { TEXT_FIELD } from "../components/text-field-props.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { firstRows, GROUPS, groupOf, type Row, rowsOf, SHORT_LIST } from "./film-order.js";
import { FilmRow } from "./film-row.js";
import type { Entries } from "./use-entries.js";

/** One letter fits most of a list, and drawing thousands of rows would hold up the next. */
const FIRST_MATCHES = 30;

const withoutAccents = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function FilmList({ entries, buttonFor, details }: Entries & { details?: Details }) {
  const { root } = useWidget();
  const t = useTexts(manager);
  const [filter, setFilter] = useState("");
  const [isUnfolded, setIsUnfolded] = useState(false);
  const newestAtStart = useRef(entries[0]?.interestId ?? 0).current;
  const rows = rowsOf(entries, details);
  const isLong = rows.length > SHORT_LIST;
  const wanted = isLong ? withoutAccents(filter.trim()) : "";

  const fits = ({ name, year, people = [] }: Row) =>
    withoutAccents(`${name} ${year ?? ""} ${people.map(({ name }) => name)}`).includes(wanted);
  // What the visitor has just added or removed must be in sight.
  const isPinned = ({ id, interestId = 0, isRemoved = false }: Row) =>
    isRemoved || (id === entries[0]?.id && interestId > newestAtStart);
  const fitting = wanted ? rows.filter(fits) : rows;
  const fold = () => (wanted ? fitting.slice(0, FIRST_MATCHES) : firstRows(rows, isPinned));
  const shown = isLong && !isUnfolded ? fold() : fitting;

  // The button goes, so the first row that it brought takes the focus.
  const firstHidden = useRef(0);
  useLayoutEffect(() => {
    if (isUnfolded) root.querySelectorAll<HTMLElement>(".film a")[firstHidden.current]?.focus();
  }, [isUnfolded]);

  function unfold(): void {
    firstHidden.current = fitting.findIndex((row) => !shown.includes(row));
    setIsUnfolded(true);
  }

  return (
    <>
      {isLong && (
        <input
          part="input"
          type="search"
          aria-label={t("filter")}
          placeholder={t("filter")}
          value={filter}
          onInput={({ currentTarget }) => {
            setFilter(currentTarget.value);
            setIsUnfolded(false);
          }}
          {...TEXT_FIELD}
        />
      )}
      {GROUPS.map((group) => {
        const members = shown.filter((row) => groupOf(row) === group);
        return (
          members[0] && (
            <div id={group} key={group}>
              {details && <h3 part="subheading">{t(group)}</h3>}
              <ul part="list">
                {members.map((row) => (
                  <FilmRow key={row.id} row={row} action={buttonFor(row)} />
                ))}
              </ul>
            </div>
          )
        );
      })}
      {!shown[0] && <p class="empty">{t(wanted ? "noneFits" : "emptyList")}</p>}
      {shown.length < fitting.length && (
        <Button class="wide" onClick={unfold}>
          {t("showAll", { count: fitting.length })}
        </Button>
      )}
    </>
  );
}
