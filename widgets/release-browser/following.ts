import { html } from "../shell/html.js";
import { createNotice } from "../shell/notice.js";
import { followSession } from "../shell/session.js";
import type { Shell, View } from "../shell/shell.js";
import type { Row } from "./listing.js";
import type { RowActions } from "./months.js";

/** The follow buttons. `view` shows what went wrong before any was pressed. */
export function createFollowing(
  shell: Shell,
  announce: (text: string) => void,
): Omit<RowActions, "onOpen"> & { view: View } {
  const { account, say, signal } = shell;
  const notice = createNotice(shell);
  const popupLogin = followSession(shell, notice);
  const adding = new Set<number>();
  let lastPressed: number | undefined;

  const interestIn = (movieId: number) =>
    account.movies.items.find(({ movie_id }) => movie_id === movieId);

  async function follow(movie_id: number): Promise<void> {
    adding.add(movie_id);
    try {
      const added = await account.movies.add({ movie_id });
      if (added) announce(say("added", added.movie_title));
    } finally {
      adding.delete(movie_id);
    }
  }

  async function toggle({ id, movieId, title }: Row): Promise<void> {
    if (adding.has(movieId)) return;
    lastPressed = id;
    const interest = interestIn(movieId);
    await notice.attempt(async () => {
      if (interest) {
        await account.movies.remove(interest.id);
        announce(say("removed", title));
      } else if (account.isLoggedIn !== false) {
        await follow(movieId);
      }
    });
    if (account.isLoggedIn === false) await account.logIn(interest ? {} : { follow: movieId });
  }

  function finishErrand(): void {
    const movieId = account.errand?.follow;
    if (!account.errand || !movieId || account.isLoggedIn === undefined) return;
    // Someone who came back without logging in has thought better of it.
    if (account.isLoggedIn || !lastPressed) account.errand.follow = undefined;
    if (account.isLoggedIn) notice.attempt(() => follow(movieId));
  }
  account.watch(finishErrand, signal);

  const messages: View = () => html`${popupLogin()}${notice.alert()}`;
  return {
    isFollowed: ({ movieId }) => adding.has(movieId) || !!interestIn(movieId),
    toggle,
    below: ({ id }) => id === lastPressed && messages(),
    view: () => !lastPressed && messages(),
  };
}
