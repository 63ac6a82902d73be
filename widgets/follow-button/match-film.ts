import {
  type MatchQuery,
  type MovieListClient,
  MovieListError,
  type MovieMatch,
} from "../../sdk/index.js";
import type { Film } from "../hooks/use-following.js";

/** Well within the URL length that servers and proxies accept. */
const MAX_ENCODED_LIST_LENGTH = 4000;
const MAX_BATCH_SIZE = 100;

interface Batch {
  client: MovieListClient;
  query: string;
  films: Film[];
  /** The number of buttons that are still waiting for this batch. */
  waiting: number;
  request: AbortController;
  matches: Promise<MovieMatch[]>;
}

const openBatches = new Set<Batch>();

/** Fallback for servers before 1.2, which match only one film per request. */
async function matchOne(
  client: MovieListClient,
  film: Film,
  { region, signal }: MatchQuery,
): Promise<MovieMatch> {
  try {
    const movie = await client.movies.match(film, { signal });
    const { movie_id } = movie;
    const [next = null] = movie_id
      ? await client.releases.list({ movie_id, region, limit: 1, signal })
      : [];
    return { movie, next };
  } catch (error) {
    if (!(error instanceof MovieListError)) throw error;
    if (error.kind === "not_found") return { error: "no_match" };
    if (error.errors[0]?.field === "base") return { error: "ambiguous" };
    throw error;
  }
}

async function matchAll(
  client: MovieListClient,
  films: Film[],
  query: MatchQuery,
): Promise<MovieMatch[]> {
  try {
    return await client.movies.matchAll(films, query);
  } catch (error) {
    if (!(error instanceof MovieListError && error.kind === "not_found")) throw error;
    return Promise.all(films.map((film) => matchOne(client, film, query)));
  }
}

function startBatch(client: MovieListClient, query: MatchQuery): Batch {
  const films: Film[] = [];
  const request = new AbortController();
  // Use a timer and not a microtask, since the HTML parser connects a page's elements one at a
  // time.
  const matches = new Promise((resolve) => setTimeout(resolve)).then(() => {
    openBatches.delete(batch);
    return matchAll(client, films, { ...query, signal: request.signal });
  });
  const batch = { client, query: JSON.stringify(query), films, waiting: 0, request, matches };
  openBatches.add(batch);
  return batch;
}

const hasRoom = ({ films }: Batch, film: Film): boolean =>
  films.length < MAX_BATCH_SIZE &&
  encodeURIComponent(JSON.stringify([...films, film])).length < MAX_ENCODED_LIST_LENGTH;

/** Looks up a film. Calls made in the same tick are batched into one request. */
export async function matchFilm(
  client: MovieListClient,
  film: Film,
  { signal, ...query }: MatchQuery,
): Promise<MovieMatch> {
  const canJoin = (batch: Batch) =>
    batch.client === client &&
    batch.query === JSON.stringify(query) &&
    !batch.request.signal.aborted &&
    hasRoom(batch, film);
  const batch = [...openBatches].find(canJoin) ?? startBatch(client, query);
  if (!batch.films.includes(film)) batch.films.push(film);
  batch.waiting++;
  signal?.addEventListener("abort", () => --batch.waiting || batch.request.abort());
  const match = (await batch.matches)[batch.films.indexOf(film)];
  signal?.throwIfAborted();
  return match ?? { error: "no_match" };
}
