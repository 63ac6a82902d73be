// Names from releases 1.0 to 1.2 that programs still use. Their mocks implement these types, so
// none of them may gain a required member.

import type * as Wire from "../protocol/types.js";
import { createClient } from "./client.js";
import type { MovieListClient, ReleaseQuery } from "./client-types.js";
import type { Id } from "./ids.js";
import type { Listable } from "./resource.js";
import type { ClientOptions } from "./transport.js";
import type { Visitor } from "./visitor/types.js";
import { createVisitor } from "./visitor/visitor.js";

type Calls<Name extends keyof MovieListClient> = MovieListClient[Name];
type Unpaged<T> = Omit<T, "page">;
type Pages<Name extends "releases" | "movies" | "people"> = Pick<Calls<Name>, "list" | "page">;

/** @deprecated Use `MovieListClient`. This type has only the calls of version 1.1. */
export interface Client extends Pick<MovieListClient, "personInterests" | "user" | "session"> {
  interests: Omit<Calls<"interests">, "overview">;
  notifications: Unpaged<Calls<"notifications">>;
  news: Unpaged<Calls<"news">>;
  releases: Unpaged<Calls<"releases">>;
  movies: Omit<
    Calls<"movies">,
    "page" | "match" | "matchAll" | "providers" | "releases" | "roles"
  > & {
    releases(movieId: Id): Unpaged<ReturnType<Calls<"movies">["releases"]>>;
    roles(movieId: Id): Unpaged<ReturnType<Calls<"movies">["roles"]>>;
  };
  people: Omit<Calls<"people">, "page" | "roles"> & {
    roles(personId: Id): Unpaged<ReturnType<Calls<"people">["roles"]>>;
  };
  users: Unpaged<Calls<"users">>;
  with(options: Partial<ClientOptions>): Client;
}

/** @deprecated Use `MovieListClient`. */
export interface FullClient extends MovieListClient {
  with(options: Partial<ClientOptions>): FullClient;
}

/** @deprecated Use `MovieListClient`. */
export interface LeanClient
  extends Pick<
    MovieListClient,
    "interests" | "personInterests" | "reminders" | "providers" | "regions" | "request"
  > {
  notifications: Omit<Listable<Wire.Notification, ReleaseQuery>, "all">;
  news: Omit<Listable<Wire.NewsItem, unknown>, "all">;
  releases: Pages<"releases">;
  movies: Pages<"movies"> & Pick<Calls<"movies">, "match" | "matchAll">;
  people: Pages<"people">;
  user: Omit<Calls<"user">, "destroy">;
  with(options: Partial<Omit<ClientOptions, "retries">>): LeanClient;
}

/** @deprecated Use `Visitor`. */
export interface LeanVisitor extends Omit<Visitor, "client"> {}

/** @deprecated Use `createClient`, with `retries: 0` if you want none. */
export const createLeanClient = (options: Omit<ClientOptions, "retries">): LeanClient =>
  createClient({ ...options, retries: 0 });

/** @deprecated Use `createVisitor`. */
export const createLeanVisitor = (options: { site: string }): LeanVisitor => createVisitor(options);
