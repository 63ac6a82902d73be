import { createHmac, timingSafeEqual } from "node:crypto";
import { digest } from "../accounts/keys.js";
import {
  currentLinkPath,
  deadLink,
  languageSwitchPath,
  shortPage,
  type WithToken,
} from "../accounts/mail-link-pages.js";
import { lockUser } from "../accounts/transactions.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { translateMovies } from "../catalogue/translate.js";
import { followedBy } from "../database/follows.js";
import type { Channel } from "../delivery/channels.js";
import { channels } from "../delivery/channels.js";
import { Form } from "../http/components.js";
import { toId } from "../http/router.js";
import { interestIn, MOVIES, unfollow } from "../interests/interests.js";
import { MyFilms } from "./confirm-pages.js";

/**
 * Returns the token of a link that unfollows a film. It is signed for that one film, so a forwarded
 * mail reveals nothing about the user's other films.
 */
export function stopToken({ id, token }: Pick<Channel, "id" | "token">, movieId: number): string {
  const signature = createHmac("sha256", token).update(`${movieId}`).digest("hex");
  return `${id}-${movieId}-${signature.slice(0, 24)}`;
}

async function filmToStop(c: WithToken) {
  const { read } = c.var.database;
  const { token } = c.req.valid("query");
  const [, channelId, movieId] = /^(\d+)-(\d+)-/.exec(token) ?? deadLink();
  const channel = await channels(read).where("id", "=", toId(channelId)).executeTakeFirst();
  const bytesOf = (text: string) => Buffer.from(digest(text));
  if (!channel || !timingSafeEqual(bytesOf(token), bytesOf(stopToken(channel, toId(movieId)))))
    deadLink();
  const id = await currentMovieId(read, toId(movieId));
  const stored = read.selectFrom("movies").select(["id", "title"]).where("id", "=", id);
  const [movie] = await translateMovies(read, await stored.execute(), c.var.t.locale);
  return { userId: channel.user_id, movie: movie ?? deadLink() };
}

export async function showStop(c: WithToken): Promise<Response> {
  const { t } = c.var;
  const { title } = (await filmToStop(c)).movie;
  return shortPage(
    c,
    t("reminders.stopFilm"),
    <>
      <Form to={currentLinkPath(c)}>
        <p>{t("reminders.stopQuestion", { title })}</p>
        <button type="submit" class="primary">
          {t("reminders.unfollow", { title })}
        </button>
      </Form>
      <MyFilms c={c} />
    </>,
    languageSwitchPath(c),
  );
}

export async function stop(c: WithToken): Promise<Response> {
  const { t, database } = c.var;
  const { userId, movie } = await filmToStop(c);
  const stillFollowed = await database.write(async (db) => {
    await lockUser(db, userId);
    const interest = await interestIn(db, MOVIES, userId, movie.id);
    if (interest) await unfollow(db, MOVIES, userId, interest);
    const film = db.selectFrom("movies").select("id").where("id", "=", movie.id);
    return film.where("id", "in", followedBy(db, userId)).executeTakeFirst();
  });
  return shortPage(
    c,
    t(stillFollowed ? "reminders.notStoppedTitle" : "reminders.stoppedTitle"),
    <>
      <p>
        {t(stillFollowed ? "reminders.stillByPerson" : "reminders.stopped", { title: movie.title })}
      </p>
      <MyFilms c={c} />
    </>,
  );
}
