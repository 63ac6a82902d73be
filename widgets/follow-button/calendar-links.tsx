import { follow } from "../../locales/en/widgets.js";
import { googleEventUrl, outlookEventUrl } from "../../protocol/releases/calendar-links.js";
import { filmAddress } from "../../protocol/titles/film-url.js";
import type { MovieSuggestion, Release } from "../../sdk/index.js";
import { SubscribeLinks } from "../components/subscribe-links.js";
import { useAccountState } from "../hooks/use-account.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

const Link = ({ href, children }: { href: string; children: string }) => (
  <a part="button" href={href} target="_blank" rel="noopener">
    {children}
  </a>
);

/** The ways to put a film in a calendar. None of them needs an account. */
export function CalendarLinks({ movie, next }: { movie: MovieSuggestion; next: Release | null }) {
  const { site, locale } = useWidget();
  const { server } = useAccountState();
  const t = useTexts(follow);
  const pageUrl = usePageUrl();
  const region = useRegion();
  const { movie_id, title } = movie;
  const event = next && {
    title: `${title} (${t.format(next)})`,
    day: next.released_on,
    details: movie_id ? pageUrl(`movies/${movie_id}`) : "",
  };
  const query = new URLSearchParams({
    ...(region && { region }),
    ...(locale && { language: locale }),
  });
  // A film that only TMDB has gets the calendar of a list with that one film.
  if (!movie_id) query.set("movie", filmAddress(site, movie));
  const file = `${site}${movie_id ? `/movies/${movie_id}` : ""}/releases.ics?${query}`;
  return (
    <div part="calendars">
      {event && <Link href={googleEventUrl(event)}>{t("google")}</Link>}
      {event && <Link href={outlookEventUrl(event, navigator.userAgent)}>{t("outlook")}</Link>}
      {/* Servers before 1.2 have no calendar for a single film. */}
      {server && (
        <>
          <Link href={file}>{t("calendarFile")}</Link>
          <SubscribeLinks part="button" url={file} name={title} label={t("calendarFeed")} />
          <label>
            <span>{t("calendarAddress")}</span>
            <input
              part="input"
              dir="ltr"
              readOnly
              value={file}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
          </label>
        </>
      )}
    </div>
  );
}
