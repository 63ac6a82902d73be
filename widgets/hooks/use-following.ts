import { useLayoutEffect, useState } from "preact/hooks";
import type { Interest } from "../../protocol/types.js";
import type { ReminderFields } from "../../sdk/index.js";
import type { LoginIntent } from "../account/state.js";
import { useAccountState } from "./use-account.js";
import type { Notice, Text } from "./use-notice.js";
import { useTexts } from "./use-texts.js";
import { useWidget } from "./use-widget.js";

/** A movie's id, or the title of a film that the server has yet to look up. */
export type Film = number | string;

interface Pressed {
  film: Film;
  /** Set where the visitor is asked for their address. */
  reminder?: Pick<ReminderFields, "movie_id" | "tmdb_id">;
}

export interface Following {
  /** The film that was followed last, or that a visitor who is logged out wants to. */
  pressed: Pressed | undefined;
  isFollowed(film: Film): boolean;
  /** Follows or unfollows. Logged out, it asks for an address, or on a server with no mail for a login. */
  toggle(film: Film, tmdb_id?: number | null): void;
  /** Follows after a login. */
  logInFor(film: Film): void;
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

const filmFromIntent = (intent?: LoginIntent): Film | undefined =>
  intent?.follow ?? intent?.followTitle;

/** The state of follow buttons. */
export function useFollowing({ notice, announce, shouldResume, onResume }: Options): Following {
  const { account, locale } = useWidget();
  const { intent, isLoggedIn, interests } = useAccountState();
  const t = useTexts();
  const [pending, setPending] = useState<Film[]>([]);
  const [hasAskedForLogin, setHasAskedForLogin] = useState(false);
  const [pressed, setPressed] = useState<Pressed>();
  const findInterest = (film: Film): Interest | undefined =>
    interests.find(({ movie_id }) => movie_id === film);

  async function follow(film: Film): Promise<void> {
    setPending((films) => [...films, film]);
    try {
      const added = await account.movies.add(typeof film === "string" ? film : { movie_id: film });
      setPressed({ film: added?.movie_id ?? film });
      if (added) announce(() => t("added", { title: added.movie_title }));
    } finally {
      setPending((films) => films.filter((other) => other !== film));
    }
  }

  async function unfollow({ id, movie_title }: Interest): Promise<void> {
    await account.movies.remove(id);
    announce(() => t("removed", { title: movie_title }));
  }

  function logIn(intent: LoginIntent): void {
    setHasAskedForLogin(true);
    account.logIn(intent, locale);
  }

  const logInFor = (film: Film): void =>
    logIn(typeof film === "string" ? { followTitle: film } : { follow: film });

  async function toggle(film: Film, tmdb_id?: number | null): Promise<void> {
    if (pending.includes(film)) return;
    const interest = findInterest(film);
    // Logged out, nothing is awaited: WebKit opens a window only during the click itself.
    if (account.state.isLoggedIn !== false) {
      await notice.run(async () => {
        if (account.state.isLoggedIn === undefined) await account.refresh();
        if (account.state.isLoggedIn) await (interest ? unfollow(interest) : follow(film));
      });
    }
    const { isLoggedIn, server } = account.state;
    if (isLoggedIn !== false) return;
    if (interest) return logIn({});
    const reminder = typeof film === "number" ? { movie_id: film } : tmdb_id && { tmdb_id };
    if (!reminder || !server?.has_mail) return logInFor(film);
    setPressed(pressed?.film === film && pressed.reminder ? undefined : { film, reminder });
  }

  const intendedFilm = filmFromIntent(intent);
  const isOurs = !!intendedFilm && shouldResume(intendedFilm);
  useLayoutEffect(() => {
    // Read again, since another widget may have taken it a moment ago.
    const { intent, loginWindow } = account.state;
    const film = filmFromIntent(intent);
    if (!film || !isOurs || isLoggedIn === undefined) return;
    // Someone who came back without logging in has thought better of it.
    if (isLoggedIn || !(hasAskedForLogin || loginWindow))
      account.update({ intent: { typed: intent?.typed } });
    if (!isLoggedIn) return;
    onResume?.();
    notice.run(() => follow(film));
  }, [isLoggedIn, isOurs]);

  return {
    isFollowed: (film) => pending.includes(film) || !!findInterest(film),
    toggle,
    pressed,
    logInFor,
  };
}
