import { useState } from "preact/hooks";
import { isOut } from "../../protocol/releases/film-state.js";
import { AfterFollow } from "../components/after-follow.js";
import { CountrySwitch } from "../components/country-switch.js";
import { Alert, Messages } from "../components/notice.js";
import { PopupLogin } from "../components/popup-login.js";
import { TmdbCredit } from "../components/tmdb-credit.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import { useFocusRecovery } from "../hooks/use-focus-recovery.js";
import { type Film, type Following, useFollowing } from "../hooks/use-following.js";
import { useNotice } from "../hooks/use-notice.js";
import { useSession } from "../hooks/use-session.js";
import { useWidget } from "../hooks/use-widget.js";
import { FirstElsewhere } from "./first-elsewhere.js";
import { FormatFilter } from "./format-filter.js";
import { emptyListing } from "./listing.js";
import { LoadMore } from "./load-more.js";
import { Months } from "./months.js";
import { ReleaseRow } from "./release-row.js";
import { runsOf } from "./runs.js";
import { useListing } from "./use-listing.js";
import { placeToRestore, usePlace } from "./use-place.js";

const DAY: Intl.DateTimeFormatOptions = { weekday: "short", month: "short", day: "numeric" };

export function Browser({ format = "" }: { format?: string }) {
  const { site, account, region } = useWidget();
  const formatDate = useDateFormat(DAY);
  const name = `${site} ${format}${region ? ` ${region}` : ""}`;
  const [place] = useState(() => placeToRestore(name, !!account.state.intent));
  const notice = useNotice();
  const followNotice = useNotice();
  useSession(followNotice);
  useFocusRecovery();
  const [pressedRowId, setPressedRowId] = useState<number>();
  const following: Following = useFollowing({
    notice: followNotice,
    announce: notice.showStatus,
    shouldResume: (film) => typeof film === "number",
    // The row is where the visitor has been scrolled back to, so any error belongs under it.
    onResume: ([film]) => setPressedRowId(rows.find(({ movieId }) => movieId === film)?.id),
  });
  const { listing, isLoading, loadMore, chooseFormat } = useListing(
    place?.listing ?? emptyListing({ format: format.toLowerCase() }),
    notice,
  );
  const savePlace = usePlace(name, listing, place);
  const { isFollowed, toggle, pressed } = following;
  const rows = runsOf(listing.rows);
  // A film can have several rows. After a login the pressed row is unknown, so use the first.
  const rowsOfFilm = rows.filter(({ movieId }) => movieId === pressed?.films[0]);
  const followedRow = rowsOfFilm.find(({ id }) => id === pressedRowId) ?? rowsOfFilm[0];
  const hasPosters = rows.some((row) => row.poster);

  function logInFor(films: Film[]): void {
    savePlace();
    following.logInFor(films);
  }

  // Login prompts and follow errors appear under the last pressed row, or else at the end of the list.
  const followMessages = (
    <>
      <PopupLogin />
      <Alert notice={followNotice} />
    </>
  );

  return (
    <>
      <FormatFilter listing={listing} onChoose={chooseFormat} />
      <div class="tools country">
        <CountrySwitch shown={rows.find((row) => row.region)?.region} notice={notice} />
      </div>
      <Months rows={rows}>
        {(row) => (
          <li key={row.id} id={`${row.id}-${row.day}`}>
            <ReleaseRow
              row={row}
              date={formatDate(row.day, row.lastDay)}
              hasPosterBox={hasPosters}
              isFollowed={isFollowed(row.movieId)}
              onToggle={() => {
                setPressedRowId(row.id);
                // Save now: this may redirect to the login, and a busy browser can skip `pagehide`.
                if (!account.state.isLoggedIn) savePlace();
                toggle({ film: row.movieId });
              }}
              onOpen={savePlace}
            />
            {row === followedRow && (
              <AfterFollow
                films={[row.movieId]}
                isOut={isOut(row.state)}
                following={{ ...following, logInFor }}
              />
            )}
            {row.id === pressedRowId && followMessages}
          </li>
        )}
      </Months>
      {!rows.some(({ id }) => id === pressedRowId) && followMessages}
      <Messages notice={notice} />
      {listing.pages > 0 && !rows[0] && <FirstElsewhere listing={listing} />}
      <LoadMore
        listing={listing}
        isLoading={isLoading}
        hasFailed={!!notice.error}
        onLoad={loadMore}
      />
      {rows.some((row) => row.isFromTmdb) && <TmdbCredit />}
    </>
  );
}
