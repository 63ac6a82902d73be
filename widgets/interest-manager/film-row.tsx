import type { ComponentChildren } from "preact";
import { manager } from "../../locales/en/manager.js";
import { groupOf } from "../../protocol/releases/film-groups.js";
import { isStateOf } from "../../protocol/releases/film-state.js";
import type { NewsItem } from "../../sdk/index.js";
import { FilmLinks } from "../components/film-links.js";
import { Offers } from "../components/offers.js";
import { Poster } from "../components/poster.js";
import { Title } from "../components/title.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import { useNextRelease, useNoDate } from "../hooks/use-film-dates.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Row } from "./film-order.js";

interface Props {
  row: Row;
  /** Removes the row's external links from the tab order. The film's page has all of them. */
  skipsLinks?: boolean;
  /** Rendered at the end of the row. */
  action?: ComponentChildren;
  /** Extra lines, rendered below the row's details. */
  children?: ComponentChildren;
}

export function FilmRow({ row, skipsLinks, action, children }: Props) {
  const { posters } = useWidget();
  const t = useTexts(manager);
  const pageUrl = usePageUrl();
  const formatDate = useDateFormat();
  const [describeNext, describeNoDate] = [useNextRelease(), useNoDate()];
  const { id, movie, state, next, people, news, providers, interestId, isRemoved } = row;
  const tabIndex = skipsLinks ? -1 : undefined;
  const group = groupOf(row);
  // Servers before 1.2 send no state, and omit undated films entirely.
  const stateText =
    group === "groupUndated" ? (row.isKnown || state) && describeNoDate(state, true) : state?.text;
  // The news that a film is out says the same as its state, and adds the format.
  const isToldByNews = news?.kind === "out" && isStateOf(state, news.release.released_on);
  const stateLabel = stateText && !isToldByNews && <span part="state">{stateText}</span>;
  const isDateFirst = !!next && isStateOf(state, next.released_on);

  function describeNews({ kind, release }: NewsItem): string {
    const service = kind === "out" && release.format === "streaming" && release.note;
    if (service) return t("nowOn", { service });
    // Name the day, unless it is the one that the row shows.
    const isOfRow =
      kind !== "withdrawn" && release.released_on === (next?.released_on ?? state?.day);
    const format = t.format(release);
    return t(kind, { format: isOfRow ? format : `${formatDate(release.released_on)} · ${format}` });
  }

  return (
    <li part="item" class={`film ${group}${isRemoved && !people?.[0] ? " removed" : ""}`}>
      {posters && <Poster url={movie?.image_url} />}
      <div class="grow">
        <a part="title" href={pageUrl(`movies/${id}`)}>
          <Title {...row} />
        </a>
        <span part="detail">
          {!isDateFirst && stateLabel}
          {next && <time dateTime={next.released_on}>{describeNext(next, state)}</time>}
          {isDateFirst && stateLabel}
          {news && (
            <span part="news" title={t("news")}>
              {describeNews(news)}
            </span>
          )}
          {(!interestId || isRemoved) && people?.[0] && (
            <i>{t("throughPerson", { name: people[0].name })}</i>
          )}
          <FilmLinks
            runtime={movie?.runtime}
            trailer={movie?.trailer_url}
            release={next}
            tabIndex={tabIndex}
          />
        </span>
        {providers && <Offers providers={providers} tabIndex={tabIndex} />}
        {children}
      </div>
      {action}
    </li>
  );
}
