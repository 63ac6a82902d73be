// "My own list" on the embed page: finds the films that a blogger typed, and asks about unclear ones.

import type { Context } from "hono";
import { isFound, type ListedFilm } from "../../protocol/release-list/film-list.js";
import { filmAddress } from "../../protocol/titles/film-url.js";
import type { MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { matchFilms } from "../interests/match-films.js";
import { LIMITS } from "../limits/limits.js";
import { MAX_LOOKUP_MS } from "../tmdb/response-cache.js";
import { today } from "../util/days.js";
import type { Choices } from "./embed-choices.js";

/** One line of the form, with the film that it was matched to or that the blogger chose. */
export type Line = ListedFilm & { chosen?: MovieSuggestion };

export interface OwnList {
  lines: Line[];
  isCutOff: boolean;
}

const CHOICE_FIELD = "choice-";

/** A number or a bullet that was pasted with a title. */
const LIST_MARKER = /^(\d{1,2}[.)]|[-*•])\s+/;

export async function loadOwnList(c: Context, { films, locale }: Choices): Promise<OwnList> {
  const all = films.split("\n").flatMap((line) => line.trim().replace(LIST_MARKER, "") || []);
  const queries = all.slice(0, LIMITS.listFilms);
  const matches = await matchFilms(c, queries, {
    language: locale,
    today: today(),
    waitMs: MAX_LOOKUP_MS,
  });
  // A choice is recognized by its film, so that it survives when lines are added above it.
  const answers = Object.entries(c.req.query()).flatMap(([name, address]) =>
    name.startsWith(CHOICE_FIELD)
      ? { index: Number(name.slice(CHOICE_FIELD.length)), address }
      : [],
  );
  const lines = matches.map((match, index): Line => {
    const query = queries[index] ?? "";
    if (isFound(match)) return { ...match, query, chosen: toSuggestion(match.movie) };
    const [chosen] = answers
      .toSorted((a, b) => Math.abs(a.index - index) - Math.abs(b.index - index))
      .flatMap(
        ({ address }) =>
          match.candidates?.find((film) => filmAddress(c.var.site.url, film) === address) ?? [],
      );
    return { ...match, query, chosen };
  });
  // A film that is named twice keeps its first place.
  const keys = lines.map(({ chosen }) => chosen && filmAddress("", chosen));
  const distinct = lines.filter((_, index) => !keys[index] || keys.indexOf(keys[index]) === index);
  return { lines: distinct, isCutOff: all.length > queries.length };
}

export const titleWithYear = ({ title, year }: MovieSuggestion): string =>
  year ? `${title} (${year})` : title;

function LineQuestion({ line, index }: { line: Line; index: number }) {
  const t = useTranslator();
  const { url } = useSite();
  if (isFound(line)) return null;
  const values = { movie: line.query };
  if (line.error !== "ambiguous")
    return (
      <p>{t(line.error === "no_match" ? "embed.unknownFilm" : "embed.pendingFilm", values)}</p>
    );
  return (
    <fieldset>
      <legend>{t("embed.whichFilm", values)}</legend>
      {line.candidates?.map((film) => (
        <label>
          <input
            type="radio"
            name={`${CHOICE_FIELD}${index}`}
            value={filmAddress(url, film)}
            checked={film === line.chosen}
          />
          {film.image_url && <img class="thumbnail" src={film.image_url} alt="" loading="lazy" />}
          <bdi>{titleWithYear(film)}</bdi>
        </label>
      ))}
    </fieldset>
  );
}

export function OwnListFields({ films, list }: { films: string; list: OwnList | undefined }) {
  const t = useTranslator();
  return (
    <>
      <p class="field">
        <label for="films">{t("embed.films")}</label>
        <textarea id="films" name="films" rows={8} dir="auto">
          {films}
        </textarea>
      </p>
      <button type="submit">{t("embed.findFilms")}</button>
      <div id="film-questions" aria-live="polite">
        {list?.isCutOff && <p>{t("embed.tooManyFilms", { most: LIMITS.listFilms })}</p>}
        {list?.lines.map((line, index) => (
          <LineQuestion line={line} index={index} />
        ))}
      </div>
      {/* The page's script reads the file, and shows this field. */}
      <p id="upload-field" class="field" hidden>
        <label for="upload">{t("embed.upload")}</label>
        <input id="upload" type="file" accept=".csv,.txt,.json,text/*" />
        <span id="upload-problem" role="alert" data-text={t("embed.unreadableFile")} />
      </p>
    </>
  );
}
