// The manager's view for a logged-out visitor.
import { useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { Release } from "../../protocol/types.js";
import { Button } from "../components/button.js";
import { TmdbCredit } from "../components/tmdb-credit.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { FilmRow } from "./film-row.js";
import { fetchSoonest } from "./suggestions.js";

const MAX_SAMPLE_FILMS = 3;

export function Invitation({ onLogIn }: { onLogIn(): void }) {
  const { isLoggedIn } = useAccountState();
  const t = useTexts(manager);
  return (
    <div part="invitation">
      <h2 part="heading">{t("invitation")}</h2>
      <p>{t("invitationDetail")}</p>
      {isLoggedIn === false && <Button onClick={onLogIn}>{t("logIn")}</Button>}
    </div>
  );
}

export function ComingFilms() {
  const widget = useWidget();
  const t = useTexts(manager);
  const region = useRegion();
  const [releases, setReleases] = useState<Release[]>([]);
  // The films are only a sample, so a failure silently leaves them out.
  useAbortableEffect(
    (signal) => fetchSoonest(widget, signal, region).then(setReleases, () => {}),
    [region],
  );
  if (!releases[0]) return null;
  return (
    <>
      <h3 part="subheading">{t("upcoming")}</h3>
      <ul part="list">
        {releases.slice(0, MAX_SAMPLE_FILMS).map((next) => {
          const { movie, state } = next;
          const { id, title, year } = movie;
          return <FilmRow row={{ id, name: title, year, movie, state, next }} />;
        })}
      </ul>
      {releases.some(isFromTmdb) && <TmdbCredit />}
    </>
  );
}
