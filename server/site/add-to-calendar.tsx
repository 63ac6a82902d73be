import { movieUrl } from "../../protocol/language/links.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { googleEventUrl, outlookEventUrl } from "../../protocol/releases/calendar-links.js";
import type { Release } from "../../protocol/types.js";
import { headline } from "../feeds/feed.js";
import { filmCalendarPath } from "../feeds/request.js";
import { Link, useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { languageToCarry } from "../language/links.js";
import { Subscription } from "./subscription.js";

interface Props {
  movieId: number;
  title: string;
  next: Release | undefined;
  /** The `region` parameter of the calendar's URL. */
  region: string | undefined;
  userAgent: string | undefined;
}

function EventLinks({
  next,
  region,
  userAgent,
}: { next: Release } & Pick<Props, "region" | "userAgent">) {
  const t = useTranslator();
  const page = movieUrl(t, useSite().url, next.movie_id, region);
  const event = {
    title: headline(t, next),
    day: next.released_on,
    details: isFromTmdb(next) ? `${page}\n\n${t("feeds.tmdbNotice")}` : page,
  };
  return (
    <>
      <p class="quiet">{t("film.addOneDate", { day: t.day(next.released_on) })}</p>
      <p class="actions">
        <a href={googleEventUrl(event)}>{t("film.google")}</a>
        <a href={outlookEventUrl(event, userAgent)}>{t("film.outlook")}</a>
      </p>
    </>
  );
}

export function AddToCalendar({ movieId, title, next, region, userAgent }: Props) {
  const t = useTranslator();
  const path = withQuery(filmCalendarPath(movieId), { region, language: languageToCarry(t) });
  return (
    <>
      <h2>{t("film.addToCalendar")}</h2>
      {next && <EventLinks next={next} region={region} userAgent={userAgent} />}
      <p class="quiet">{next ? t("film.subscriptionFollows") : t("film.subscriptionWaits")}</p>
      <Subscription path={path} name={title}>
        <Link to={path}>{t("film.download")}</Link>
      </Subscription>
    </>
  );
}
