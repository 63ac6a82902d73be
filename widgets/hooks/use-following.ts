import { useLayoutEffect, useState } from "preact/hooks";
import type { Interest } from "../../protocol/types.js";
import type { LoginIntent } from "../account/state.js";
import { useAccountState } from "./use-account.js";
import type { Notice, Text } from "./use-notice.js";
import { useTexts } from "./use-texts.js";
import { useWidget } from "./use-widget.js";

/** A movie's id, or the title of a film that the server has yet to look up. */
export type Film = number | string;

interface Following {
  isFollowed(film: Film): boolean;
  /** Follows or unfollows, after a login if need be. */
  toggle(film: Film): void;
}

interface Options {
  /** For failures. */
  notice: Notice;
  announce(text: Text): void;
  /** Whether this widget follows the film that the visitor went to log in for. */
  shouldResume(film: Film): boolean;
  /** Runs just before it follows that film. */
  onResume?(): void;
}

const filmIn = (intent?: LoginIntent): Film | undefined => intent?.follow ?? intent?.followTitle;

/** The state of follow buttons. */
export function useFollowing({ notice, announce, shouldResume, onResume }: Options): Following {
  const { account, locale } = useWidget();
  const { intent, isLoggedIn, interests } = useAccountState();
  const t = useTexts();
  const [pending, setPending] = useState<Film[]>([]);
  const [hasAskedForLogin, setHasAskedForLogin] = useState(false);
  const interestIn = (film: Film): Interest | undefined =>
    interests.find(({ movie_id }) => movie_id === film);

  async function follow(film: Film): Promise<void> {
    setPending((films) => [...films, film]);
    try {
      const added = await account.movies.add(typeof film === "string" ? film : { movie_id: film });
      if (added) announce(() => t("added", { title: added.movie_title }));
    } finally {
      setPending((films) => films.filter((other) => other !== film));
    }
  }

  async function unfollow({ id, movie_title }: Interest): Promise<void> {
    await account.movies.remove(id);
    announce(() => t("removed", { title: movie_title }));
  }

  async function toggle(film: Film): Promise<void> {
    if (pending.includes(film)) return;
    const interest = interestIn(film);
    // Logged out, nothing is awaited: WebKit opens a window only during the click itself.
    if (account.state.isLoggedIn !== false)
      await notice.run(() => (interest ? unfollow(interest) : follow(film)));
    if (account.state.isLoggedIn !== false) return;
    setHasAskedForLogin(true);
    account.logIn(
      interest ? {} : typeof film === "string" ? { followTitle: film } : { follow: film },
      locale,
    );
  }

  const awaited = filmIn(intent);
  const isOurs = !!awaited && shouldResume(awaited);
  useLayoutEffect(() => {
    // Read again, since another widget may have taken it a moment ago.
    const { intent, loginWindow } = account.state;
    const film = filmIn(intent);
    if (!film || !isOurs || isLoggedIn === undefined) return;
    // Someone who came back without logging in has thought better of it.
    if (isLoggedIn || !(hasAskedForLogin || loginWindow))
      account.update({ intent: { typed: intent?.typed } });
    if (!isLoggedIn) return;
    onResume?.();
    notice.run(() => follow(film));
  }, [isLoggedIn, isOurs]);

  return { isFollowed: (film) => pending.includes(film) || !!interestIn(film), toggle };
}
