import type { Release } from "../../protocol/types.js";
import { Link } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { groupBy } from "../util/group-by.js";
import { ReleaseLink } from "./film-links.js";

/**
 * TMDB has dates for a major film in about seventy countries, which would swamp the film's page.
 */
const MAX_EXPANDED_COUNTRIES = 6;

export function DateRow({ release, namesCountry }: { release: Release; namesCountry: boolean }) {
  const t = useTranslator();
  const country = namesCountry && release.region && t.country(release.region);
  return (
    <li>
      <time datetime={release.released_on}>{t.day(release.released_on)}</time>
      <span class="grow">{[t.format(release), country].filter(Boolean).join(" · ")}</span>
      <ReleaseLink release={release} />
    </li>
  );
}

/** Lists one film's releases by country. Every release must have a region. */
export function OtherCountries({ movieId, releases }: { movieId: number; releases: Release[] }) {
  const t = useTranslator();
  const { compare } = new Intl.Collator(t.language);
  const countries = [...groupBy(releases, "region")]
    .flatMap(([region, dates]) => (region ? { region, name: t.country(region), dates } : []))
    .sort((a, b) => compare(a.name, b.name));
  if (countries.length === 0) return null;
  return (
    <details class="countries" open={countries.length <= MAX_EXPANDED_COUNTRIES}>
      <summary>{t("film.otherCountries", { count: countries.length })}</summary>
      <dl>
        {countries.map(({ region, name, dates }) => (
          <div>
            <dt>
              <Link to={withQuery(`/movies/${movieId}`, { region })}>{name}</Link>
            </dt>
            {dates.map((release) => (
              <dd>
                <time datetime={release.released_on}>{t.day(release.released_on)}</time> ·{" "}
                {t.format(release)} <ReleaseLink release={release} />
              </dd>
            ))}
          </div>
        ))}
      </dl>
    </details>
  );
}
