import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { Interest } from "../../protocol/types.js";
import { AlertNote } from "../components/alert-note.js";
import { useAccountState } from "../hooks/use-account.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import type { Notice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { MOVIES } from "./follow-kinds.js";
import { FollowList } from "./follow-list.js";
import type { Suggestion } from "./suggestions.js";
import type { Upcoming } from "./use-details.js";

interface Props {
  notice: Notice;
  /** The field starts with this text, and leaves its own here when the panel goes. */
  draft: RefObject<string>;
  offered?: Suggestion[];
  upcoming: Upcoming;
}

export function MoviesPanel({ notice, draft, offered, upcoming }: Props) {
  const countryName = useCountryName();
  const t = useTexts(manager);
  const region = useRegion();
  const noDate = region ? t("noDateIn", { country: countryName(region) }) : t("noDate");
  const formatDate = useDateFormat();
  const { user, interests, personInterests } = useAccountState();
  // Ended alerts have a message of their own.
  const followsAny = interests.length + personInterests.length > 0 && !user?.has_ended_alerts;
  const input = useRef<HTMLInputElement>(null);
  const nextByMovie = new Map(
    [...upcoming.releases].reverse().map((next) => [next.movie_id, next]),
  );

  useLayoutEffect(() => {
    const field = input.current;
    if (!field) return;
    field.value = draft.current;
    return () => {
      draft.current = field.value;
    };
  }, []);

  function nextRelease({ movie_id }: Interest): string | undefined {
    const release = nextByMovie.get(movie_id);
    if (release) return `${formatDate(release.released_on)} · ${t.format(release)}`;
    return upcoming.movieIds?.has(movie_id) ? noDate : undefined;
  }

  return (
    <FollowList
      kind={MOVIES}
      notice={notice}
      inputRef={input}
      offered={offered}
      detailOf={nextRelease}
      note={followsAny && <AlertNote />}
    />
  );
}
