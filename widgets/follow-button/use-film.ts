import { useState } from "preact/hooks";
import { localToday } from "../../protocol/util/days.js";
import type { MovieMatch } from "../../sdk/index.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Film } from "../hooks/use-following.js";
import type { Notice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useWidget } from "../hooks/use-widget.js";
import { matchFilm } from "./match-film.js";

/** Loads the film that the page specifies, with its next release in the visitor's country. */
export function useFilm(film: Film, notice: Notice): MovieMatch | undefined {
  const { client } = useWidget().language;
  const { interests } = useAccountState();
  const region = useRegion();
  const [match, setMatch] = useState<MovieMatch>();
  // Following a TMDB-only film adds it to the catalogue. A new `after` refetches it past any cache.
  const after = match && "movie" in match && !match.movie.movie_id ? interests[0]?.id : undefined;
  useAbortableEffect(
    (signal) =>
      notice.run(() =>
        matchFilm(client, film, { region, today: localToday(), after, signal }).then(setMatch),
      ),
    [region, after],
  );
  return match;
}
