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
  /** The country whose dates the visitor was shown, unless it was their account's. */
  region?: string;
  /** Set when a logged-out visitor is being asked for their email address. */
  reminder?: Pick<ReminderFields, "movie_id" | "tmdb_id">;
}

export interface Following {
  /** The film that was followed last, or that a logged-out visitor wants to follow. */
  pressed: Pressed | undefined;
  isFollowed(film: Film): boolean;
  /**
   * Follows or unfollows a film. A logged-out visitor is asked for an email address, or to log in
   * if the server can't send mail.
   */
  toggle(film: Film, tmdb_id?: number | null): void;
  /** Starts a login, and follows the film afterwards. */
  logInFor(film: Film): void;
}

interface Options {
  /** Reports failures. */
  notice: Notice;
  announce(text: Text): void;
  /** Whether this widget should follow the film that the visitor logged in to follow. */
  shouldResume(film: Film): boolean;
  /** Called just before the widget follows that film. */
  onResume?(film: Film): void;
}

const filmFromIntent = (intent?: LoginIntent): Film | undefined =>
  intent?.follow ?? intent?.followTitle;

/** Provides the state and actions of a widget's follow buttons. */
export function useFollowing({ notice, announce, shouldResume, onResume }: Options): Following {
  const { account, locale, region } = useWidget();
  const fixedRegion = region?.toUpperCase();
  const { intent, isLoggedIn, interests } = useAccountState();
  const t = useTexts();
  const [pending, setPending] = useState<Film[]>([]);
  const [hasAskedForLogin, setHasAskedForLogin] = useState(false);
  const [pressed, setPressed] = useState<Pressed>();
  const findInterest = (film: Film): Interest | undefined =>
    interests.find(({ movie_id }) => movie_id === film);

  async function follow(film: Film, shown = fixedRegion): Promise<void> {
    setPending((films) => [...films, film]);
    try {
      const added = await account.movies.add(typeof film === "string" ? film : { movie_id: film });
      await account.adoptRegion(shown);
      setPressed({ film: added?.movie_id ?? film, region: shown });
      if (added) announce(() => t("added", { title: added.movie_title }));
    } finally {
      setPending((films) => films.filter((other) => other !== film));
    }
  }

  async function unfollow({ id, movie_id, movie_title: title }: Interest): Promise<void> {
    await account.movies.remove(id);
    // The film stays on the list if the user follows one of its people. The removal has succeeded,
    // so a failure of this check is not reported.
    const overview = await account.client.interests
      .overview({ details: true, movie_id })
      .catch(() => undefined);
    const name = overview?.films?.[0]?.people[0]?.name;
    announce(() => (name ? t("staysThrough", { title, name }) : t("removed", { title })));
  }

  function logIn(intent: LoginIntent): void {
    setHasAskedForLogin(true);
    account.logIn(intent, locale, fixedRegion);
  }

  const logInFor = (film: Film): void =>
    logIn(typeof film === "string" ? { followTitle: film } : { follow: film });

  async function toggle(film: Film, tmdb_id?: number | null): Promise<void> {
    if (pending.includes(film)) return;
    const interest = findInterest(film);
    // Await nothing when logged out, since WebKit allows a popup only synchronously in a click.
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
    // Read the intent again, since another widget may have just consumed it.
    const { intent, loginWindow } = account.state;
    const film = filmFromIntent(intent);
    if (!film || !isOurs || isLoggedIn === undefined) return;
    // Clear the intent after a login, and also if the visitor came back without logging in.
    if (isLoggedIn || !(hasAskedForLogin || loginWindow))
      account.update({ intent: { typed: intent?.typed } });
    if (!isLoggedIn) return;
    onResume?.(film);
    notice.run(() => follow(film, fixedRegion ?? account.state.guestRegion));
  }, [isLoggedIn, isOurs]);

  return {
    isFollowed: (film) => pending.includes(film) || !!findInterest(film),
    toggle,
    pressed,
    logInFor,
  };
}
