import type { ComponentChildren } from "preact";
import { manager } from "../../locales/en/manager.js";
import type { NewsItem } from "../../sdk/index.js";
import { FilmLinks } from "../components/film-links.js";
import { Offers } from "../components/offers.js";
import { Poster } from "../components/poster.js";
import { Title } from "../components/title.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { groupOf, type Row } from "./film-order.js";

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
  const countryName = useCountryName();
  const region = useRegion();
  const { id, movie, state, next, people, news, providers, interestId, isRemoved } = row;
  const tabIndex = skipsLinks ? -1 : undefined;
  const group = groupOf(row);
  const noDate = () => (region ? t("noDateIn", { country: countryName(region) }) : t("noDate"));
  // Servers before 1.2 send no state, and omit undated films entirely.
  const stateText = group === "groupUndated" ? (row.isKnown || state) && noDate() : state?.text;

  function describeNext(next: NonNullable<Row["next"]>): string {
    const release = `${formatDate(next.released_on)} · ${t.format(next)}`;
    // Label the date, since beside "In cinemas now" it would look like the cinema date.
    return state && state.day !== next.released_on ? t("nextRelease", { release }) : release;
  }

  function describeNews({ kind, release }: NewsItem): string {
    const service = kind === "out" && release.format === "streaming" && release.note;
    return service ? t("nowOn", { service }) : t(kind, { format: t.format(release) });
  }

  return (
    <li part="item" class={`film ${group}${isRemoved ? " removed" : ""}`}>
      {posters && <Poster url={movie?.image_url} />}
      <div class="grow">
        <a part="title" href={pageUrl(`movies/${id}`)}>
          <Title {...row} />
        </a>
        <span part="detail">
          {stateText && <span part="state">{stateText}</span>}
          {next && <time dateTime={next.released_on}>{describeNext(next)}</time>}
          {news && (
            <span part="news" title={t("news")}>
              {describeNews(news)}
            </span>
          )}
          {!interestId && people?.[0] && <i>{t("throughPerson", { name: people[0].name })}</i>}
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
