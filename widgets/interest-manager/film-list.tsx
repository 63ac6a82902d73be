import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { GROUPS, groupOf } from "../../protocol/releases/film-groups.js";
import type { Details } from "../account/state.js";
import { Button } from "../components/button.js";
import { TEXT_FIELD } from "../components/text-field-props.js";
import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import {
  firstRows,
  MAX_COLLAPSED_ROWS,
  MAX_SHORT_LIST_LENGTH,
  type Row,
  rowsOf,
} from "./film-order.js";
import { FilmRow } from "./film-row.js";
import type { Entries } from "./use-entries.js";

/**
 * One letter matches most of a list, and rendering thousands of rows would delay the next
 * keystroke.
 */
const MAX_COLLAPSED_MATCHES = 30;

const withoutAccents = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function FilmList({ entries, buttonFor, details }: Entries & { details?: Details }) {
  const { root } = useWidget();
  const t = useTexts(manager);
  const { user, server } = useAccountState();
  const [filter, setFilter] = useState("");
  const [isExpanded, setIsExpanded] = useState(false);
  const [wantsOwnServices, setWantsOwnServices] = useState(false);
  const newestAtStart = useRef(entries[0]?.interestId ?? 0).current;
  const rows = rowsOf(entries, details);
  const isLong = rows.length > MAX_SHORT_LIST_LENGTH;
  const filterText = isLong ? withoutAccents(filter.trim()) : "";
  const ownServices = (server?.has_providers && user?.services) || [];
  const canNarrow = ownServices.length > 0 && rows.length > 0;
  const isNarrowed = canNarrow && wantsOwnServices;

  const isPending = rows.some((row) => row.are_providers_pending);
  const noneOnServices = isPending ? "servicesPending" : "noneOnServices";
  const isOnOwnService = ({ providers }: Row) =>
    providers?.stream.some(({ id }) => ownServices.includes(id));
  const matchesFilter = ({ name, year, people = [] }: Row) =>
    withoutAccents(`${name} ${year ?? ""} ${people.map(({ name }) => name)}`).includes(filterText);
  // A film that the visitor has just added or removed must stay visible.
  const isPinned = ({ id, interestId = 0, isRemoved = false }: Row) =>
    isRemoved || (id === entries[0]?.id && interestId > newestAtStart);
  const candidates = isNarrowed ? rows.filter(isOnOwnService) : rows;
  const matching = filterText ? candidates.filter(matchesFilter) : candidates;
  // The two streaming-service controls use as many tab stops as one row.
  const collapsedCount = MAX_COLLAPSED_ROWS - (server?.has_providers ? 1 : 0);
  const isFiltered = !!filterText || isNarrowed;
  const collapsedRows = () =>
    isFiltered
      ? matching.slice(0, MAX_COLLAPSED_MATCHES)
      : firstRows(rows, collapsedCount, isPinned);
  const isCollapsed = isLong && !isExpanded;
  const shown = isCollapsed ? collapsedRows() : matching;

  // Expanding removes the button, so move the focus to the first newly shown row.
  const firstHidden = useRef(0);
  useLayoutEffect(() => {
    if (isExpanded)
      root.querySelectorAll<HTMLElement>(".film [part=title]")[firstHidden.current]?.focus();
  }, [isExpanded]);

  function expand(): void {
    firstHidden.current = matching.findIndex((row) => !shown.includes(row));
    setIsExpanded(true);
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
            setIsExpanded(false);
          }}
          {...TEXT_FIELD}
        />
      )}
      {canNarrow && (
        <label class="row">
          <input
            type="checkbox"
            checked={wantsOwnServices}
            onChange={({ currentTarget }) => {
              setWantsOwnServices(currentTarget.checked);
              setIsExpanded(false);
            }}
          />
          <span>{t("onServices")}</span>
        </label>
      )}
      {GROUPS.map((group) => {
        const members = shown.filter((row) => groupOf(row) === group);
        return (
          members[0] && (
            <div id={group} key={group}>
              {details && <h3 part="subheading">{t(group)}</h3>}
              <ul part="list">
                {members.map((row) => (
                  <FilmRow
                    key={row.id}
                    row={row}
                    skipsLinks={isCollapsed && !isFiltered}
                    action={buttonFor(row)}
                  />
                ))}
              </ul>
            </div>
          )
        );
      })}
      {!shown[0] && (
        <p class="empty">
          {t(filterText ? "noneFits" : isNarrowed ? noneOnServices : "emptyList")}
        </p>
      )}
      {shown.length < matching.length && (
        <Button class="wide" onClick={expand}>
          {t("showAll", { count: matching.length })}
        </Button>
      )}
    </>
  );
}
