import { useState } from "preact/hooks";
import { follow } from "../../locales/en/widgets.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { isOut, isStateOf } from "../../protocol/releases/film-state.js";
import { AfterFollow } from "../components/after-follow.js";
import { Button } from "../components/button.js";
import { CountrySwitch } from "../components/country-switch.js";
import { unlessDoubleClick } from "../components/double-click.js";
import { FilmLinks } from "../components/film-links.js";
import { Alert, Messages } from "../components/notice.js";
import { Offers } from "../components/offers.js";
import { PopupLogin } from "../components/popup-login.js";
import { Poster } from "../components/poster.js";
import { Title } from "../components/title.js";
import { TmdbCredit } from "../components/tmdb-credit.js";
import type { Options } from "../element/widget.js";
import { useAccountState } from "../hooks/use-account.js";
import { useNextRelease, useNoDate } from "../hooks/use-film-dates.js";
import { useFollowing } from "../hooks/use-following.js";
import { useNotice } from "../hooks/use-notice.js";
import { useSession } from "../hooks/use-session.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { CalendarLinks } from "./calendar-links.js";
import { FollowHint } from "./follow-hint.js";
import { useFilm } from "./use-film.js";

export function Follow({ movie: query = "", movieId, posters }: Options) {
  const { host } = useWidget();
  const { server } = useAccountState();
  const t = useTexts(follow);
  const [describeNext, describeNoDate] = [useNextRelease(), useNoDate()];
  const [loadingNotice, notice] = [useNotice(), useNotice()];
  useSession(notice);
  const [wasPressed, setWasPressed] = useState(false);
  const match = useFilm(Number(movieId) || query, loadingNotice);
  const found = match && "movie" in match ? match : undefined;
  const target = found && (found.movie.movie_id ?? query);
  const [showsCalendars, setShowsCalendars] = useState(false);
  const following = useFollowing({
    notice,
    announce: notice.showStatus,
    shouldResume: (film) => film === target || film === query,
    // A login redirect returns to the top of the page, so scroll back to the button.
    onResume: () => host.scrollIntoView(false),
  });
  if (loadingNotice.error) return <Alert notice={loadingNotice} />;
  if (match && "error" in match) {
    const text = () =>
      t(match.error === "ambiguous" ? "ambiguousMovie" : "unknownMovie", {
        title: movieId ?? query,
      });
    return <Alert notice={{ error: { text } }} />;
  }
  if (!found || !target)
    return (
      <div part="item">
        <div class="card" />
      </div>
    );

  const {
    movie: { movie_id, tmdb_id, title, year, image_url },
    next,
    state,
    providers,
    trailer_url,
    runtime,
  } = found;
  // For an undated film, show the `noDate` text, which a page can override, instead of the state.
  const dated = state?.kind === "undated" ? undefined : state;
  const stateLabel = dated && <span part="state">{dated.text}</span>;
  const isDateFirst = !!next && isStateOf(dated, next.released_on);
  const { isFollowed, toggle } = following;
  const action = isFollowed(target) ? "unfollow" : "follow";
  const onClick = unlessDoubleClick(() => {
    setWasPressed(true);
    toggle({ film: target, tmdb_id });
  });
  return (
    <>
      <div part="item">
        <div class="card">
          <div class="film">
            {posters && image_url && <Poster url={image_url} />}
            <span part="title">
              <Title name={title} year={year} />
            </span>
            <Button
              class={isFollowed(target) ? "on" : ""}
              aria-label={t.control(action, title)}
              onClick={onClick}
            >
              {t(action)}
            </Button>
            <div class="when">
              {!isDateFirst && stateLabel}
              <span part="detail">
                <bdi>
                  {next
                    ? describeNext(next, dated)
                    : !dated && (movie_id || tmdb_id)
                      ? describeNoDate(state, false)
                      : ""}
                </bdi>
              </span>
              {isDateFirst && stateLabel}
            </div>
          </div>
          {providers && <Offers providers={providers} />}
          <FollowHint film={found.movie} isFollowed={isFollowed(target)} />
          <div class="tools">
            <FilmLinks runtime={runtime} trailer={trailer_url} release={next} />
            {(next || (server && (movie_id || tmdb_id))) && (
              <Button
                part="link"
                aria-expanded={showsCalendars}
                onClick={() => setShowsCalendars(!showsCalendars)}
              >
                {t("addToCalendar")}
              </Button>
            )}
            <CountrySwitch shown={next?.region ?? providers?.region} notice={notice} />
            {(next ? isFromTmdb(next) : !movie_id && tmdb_id) && <TmdbCredit />}
          </div>
        </div>
        {showsCalendars && <CalendarLinks {...found} />}
        <AfterFollow films={[target]} isOut={isOut(state)} following={following} />
      </div>
      {wasPressed && <PopupLogin />}
      <Messages notice={notice} />
    </>
  );
}
