import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { GROUPS, groupOf } from "../../protocol/releases/film-groups.js";
import { Button } from "../components/button.js";
import { Alert } from "../components/notice.js";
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
import type { FilmDetails } from "./use-details.js";
import type { Entries } from "./use-entries.js";

/**
 * One letter matches most of a list, and rendering thousands of rows would delay the next
 * keystroke.
 */
const MAX_COLLAPSED_MATCHES = 30;

const withoutAccents = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function FilmList({ entries, buttonFor, details, notice, loadAll }: Entries & FilmDetails) {
  const { root } = useWidget();
  const t = useTexts(manager);
  const { user, server } = useAccountState();
  const [filter, setFilter] = useState("");
  const [isExpanded, setIsExpanded] = useState(false);
  const [wantsOwnServices, setWantsOwnServices] = useState(false);
  const newestAtStart = useRef(entries[0]?.interestId ?? 0).current;
  // A film that the visitor has just added or removed must stay visible.
  const isPinned = ({ id, interestId = 0, isRemoved = false }: Row) =>
    isRemoved || (id === entries[0]?.id && interestId > newestAtStart);
  const isPreview = !!details?.filmCount;
  // The films that a preview leaves out have no dates here, so they can't be put in order.
  const rows = rowsOf(
    isPreview
      ? entries.filter((entry) => details.movieIds.includes(entry.id) || isPinned(entry))
      : entries,
    details,
  );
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
  const candidates = isNarrowed ? rows.filter(isOnOwnService) : rows;
  const matching = filterText ? candidates.filter(matchesFilter) : candidates;
  // The two streaming-service controls use as many tab stops as one row.
  const collapsedCount = MAX_COLLAPSED_ROWS - (server?.has_providers ? 1 : 0);
  const isFiltered = !!filterText || isNarrowed;
  const collapsedRows = () =>
    isFiltered
      ? matching.slice(0, MAX_COLLAPSED_MATCHES)
      : firstRows(rows, collapsedCount, isPinned);
  const isCollapsed = isLong && (!isExpanded || isPreview);
  // A filter needs the whole list: a preview's matches would be incomplete.
  const awaitsMatches = isPreview && isFiltered;
  const isLoading = isPreview && (isFiltered || isExpanded) && !notice.error;
  const shown = awaitsMatches ? [] : isCollapsed ? collapsedRows() : matching;
  const count = awaitsMatches ? 0 : (details?.filmCount ?? matching.length);

  // Expanding removes the button, so move the focus to the first newly shown row.
  const shownBefore = useRef<number[]>([]);
  const isOpen = isExpanded && !isPreview;
  useLayoutEffect(() => {
    // While the list was loading, the visitor may have moved on to another control.
    if (!isOpen || document.activeElement !== document.body) return;
    const firstHidden = matching.findIndex(({ id }) => !shownBefore.current.includes(id));
    root.querySelectorAll<HTMLElement>(".film [part=title]")[firstHidden]?.focus();
  }, [isOpen]);

  function expand(): void {
    shownBefore.current = shown.map(({ id }) => id);
    setIsExpanded(true);
    loadAll();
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
            loadAll();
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
              loadAll();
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
      {!shown[0] && !awaitsMatches && (
        <p class="empty">
          {t(filterText ? "noneFits" : isNarrowed ? noneOnServices : "emptyList")}
        </p>
      )}
      {shown.length < count && (
        <Button class="wide" onClick={expand}>
          {t("showAll", { count })}
        </Button>
      )}
      {isLoading && (
        <p part="detail" role="status">
          {t("loading")}
        </p>
      )}
      <Alert notice={notice} />
    </>
  );
}
