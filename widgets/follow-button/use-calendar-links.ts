import { follow } from "../../locales/en/widgets.js";
import { googleEventUrl, outlookEventUrl } from "../../protocol/releases/calendar-links.js";
import type { MovieSuggestion, Release } from "../../sdk/index.js";
import { useAccountState } from "../hooks/use-account.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

interface Film {
  movie: MovieSuggestion;
  next: Release | null;
}

/** Returns the label and URL of each add-to-calendar link. None of them needs an account. */
export function useCalendarLinks(film: Film | undefined): [label: string, url: string][] {
  const { site, locale } = useWidget();
  const { server } = useAccountState();
  const t = useTexts(follow);
  const region = useRegion();
  if (!film) return [];
  const { movie, next } = film;
  const page = movie.movie_id ? `${site}/movies/${movie.movie_id}` : "";
  const links: [string, string][] = [];
  if (next) {
    const event = {
      title: `${movie.title} (${t.format(next)})`,
      day: next.released_on,
      details: page,
    };
    links.push(
      [t("google"), googleEventUrl(event)],
      [t("outlook"), outlookEventUrl(event, navigator.userAgent)],
    );
  }
  // Servers before 1.2 have no calendar for a single film.
  if (page && server) {
    const file = `${page}/releases.ics?${new URLSearchParams({ ...(region && { region }), ...(locale && { language: locale }) })}`;
    links.push([t("calendarFile"), file], [t("calendarFeed"), file.replace(/^https?/, "webcal")]);
  }
  return links;
}
