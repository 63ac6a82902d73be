import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Interest } from "../../protocol/types.js";
import type { ReminderFields } from "../../sdk/index.js";
import type { LoginIntent } from "../account/state.js";
import { useAccountState } from "./use-account.js";
import type { Notice, Text } from "./use-notice.js";
import { useTexts } from "./use-texts.js";
import { useWidget } from "./use-widget.js";

/** A movie's id, or the title or URL of a film that the server has not stored. */
export type Film = number | string;

export type FilmIds = Pick<ReminderFields, "movie_id" | "tmdb_id">;

/** A film with its TMDB id, by which a guest can ask for a film that the server has not stored. */
export interface Target {
  film: Film;
  tmdb_id?: number | null;
}

interface Pressed {
  films: Film[];
  /** The country whose dates the visitor was shown, unless it was their account's. */
  region?: string;
  /** Set when a logged-out visitor is being asked for their email address. */
  reminder?: FilmIds[];
}

export interface Following {
  /** The films that were followed last, or that a logged-out visitor wants to follow. */
  pressed: Pressed | undefined;
  wasPressed(films: Film[]): boolean;
  isFollowed(film: Film): boolean;
  /** Whether a follow is on its way to the server. */
  isBusy: boolean;
  /** Follows the film, or unfollows it if it is followed. */
  toggle(target: Target): void;
  /**
   * Follows the films. A logged-out visitor is asked for an email address, or to log in if the server
   * can't send mail.
   */
  followAll(targets: Target[]): void;
  /** Starts a login, and follows the films afterwards. */
  logInFor(films: Film[]): void;
}

interface Options {
  /** Reports failures. */
  notice: Notice;
  announce(text: Text): void;
  /** Whether this widget should follow a film that the visitor logged in to follow. */
  shouldResume(film: Film): boolean;
  /** Called just before the widget follows those films. */
  onResume?(films: Film[]): void;
}

function filmsFromIntent({ follow, followTitle, followAll }: LoginIntent = {}): Film[] {
  const film = follow ?? followTitle;
  return film ? [film] : Array.isArray(followAll) ? followAll : [];
}

function intentFor(films: Film[]): LoginIntent {
  const [film, another] = films;
  if (another) return { followAll: films };
  return typeof film === "string" ? { followTitle: film } : { follow: film };
}

const idsOf = ({ film, tmdb_id }: Target): FilmIds[] =>
  typeof film === "number" ? [{ movie_id: film }] : tmdb_id ? [{ tmdb_id }] : [];

/** Provides the state and actions of a widget's follow buttons. */
export function useFollowing({ notice, announce, shouldResume, onResume }: Options): Following {
  const { account, locale, region } = useWidget();
  const fixedRegion = region?.toUpperCase();
  const { intent, isLoggedIn } = useAccountState();
  const t = useTexts();
  const [pending, setPending] = useState<Film[]>([]);
  const [hasAskedForLogin, setHasAskedForLogin] = useState(false);
  const [pressed, setPressed] = useState<Pressed>();
  const latest = useRef<Film[]>([]);
  /** The ids that the server gave to films when they were first followed. */
  const [storedIds] = useState(() => new Map<Film, number>());
  const idOf = (film: Film): Film => storedIds.get(film) ?? film;
  const findInterest = (film: Film): Interest | undefined =>
    account.state.interests.find(({ movie_id }) => movie_id === idOf(film));
  const wasPressed = (films: Film[]): boolean =>
    JSON.stringify(pressed?.films.map(idOf)) === JSON.stringify(films.map(idOf));

  async function add(film: Film, isAlone: boolean): Promise<void> {
    const added = await account.movies.add(typeof film === "string" ? film : { movie_id: film });
    if (!added) return;
    storedIds.set(film, added.movie_id);
    // "Follow all" reports its result on its own button.
    if (isAlone) announce(() => t("added", { title: added.movie_title }));
  }

  async function follow(films: Film[], shown = fixedRegion): Promise<void> {
    setPending((others) => [...others, ...films]);
    latest.current = films;
    try {
      // One film's failure must not stop the others, and a retry then sends only that one.
      const results = await Promise.allSettled(
        films.filter((film) => !findInterest(film)).map((film) => add(film, films.length === 1)),
      );
      for (const result of results) if (result.status === "rejected") throw result.reason;
      await account.adoptRegion(shown);
      // An earlier follow that finishes late must not take the note away from a later one.
      if (latest.current === films) setPressed({ films, region: shown });
    } finally {
      setPending((all) => all.filter((film) => !films.includes(film)));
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

  const logInFor = (films: Film[]): void => logIn(intentFor(films));

  /** Follows the films, or removes `interest` if one is given. */
  async function press(targets: Target[], interest?: Interest): Promise<void> {
    const films = targets.map(({ film }) => film);
    if (films.every((film) => pending.includes(film))) return;
    // Await nothing when logged out, since WebKit allows a popup only synchronously in a click.
    if (account.state.isLoggedIn !== false) {
      await notice.run(async () => {
        if (account.state.isLoggedIn === undefined) await account.refresh();
        if (account.state.isLoggedIn) await (interest ? unfollow(interest) : follow(films));
      });
    }
    const { isLoggedIn, server } = account.state;
    if (isLoggedIn !== false) return;
    if (interest) return logIn({});
    const reminder = targets.flatMap(idsOf);
    if (reminder.length < films.length || !server?.has_mail) return logInFor(films);
    setPressed(wasPressed(films) && pressed?.reminder ? undefined : { films, reminder });
  }

  const intendedFilms = filmsFromIntent(intent);
  const isOurs = intendedFilms.length > 0 && intendedFilms.every(shouldResume);
  useLayoutEffect(() => {
    // Read the intent again, since another widget may have just consumed it.
    const { intent, loginWindow } = account.state;
    const films = filmsFromIntent(intent);
    if (films.length === 0 || !isOurs || isLoggedIn === undefined) return;
    // Clear the intent after a login, and also if the visitor came back without logging in.
    if (isLoggedIn || !(hasAskedForLogin || loginWindow))
      account.update({ intent: { typed: intent?.typed } });
    if (!isLoggedIn) return;
    onResume?.(films);
    notice.run(() => follow(films, fixedRegion ?? account.state.guestRegion));
  }, [isLoggedIn, isOurs]);

  return {
    isFollowed: (film) => pending.includes(film) || !!findInterest(film),
    isBusy: pending.length > 0,
    toggle: (target) => press([target], findInterest(target.film)),
    followAll: press,
    pressed,
    wasPressed,
    logInFor,
  };
}
