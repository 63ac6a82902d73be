"use client";

import { useSyncExternalStore } from "react";
import { store, visitor } from "./movielist";

export function Films() {
  const { isLoggedIn, interests, error } = useSyncExternalStore(
    store.subscribe,
    store.getSnapshot,
    store.getServerSnapshot,
  );
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoggedIn === undefined) return <p>Loading</p>;
  if (!isLoggedIn)
    return (
      <p>
        <button type="button" onClick={() => store.logIn()}>
          Join the club
        </button>
      </p>
    );
  return (
    <section aria-label="Our list">
      <ul>
        {interests.map((interest) => (
          <li key={interest.id}>
            <cite>{interest.movie_title}</cite>{" "}
            <button type="button" onClick={() => store.remove(interest)}>
              Drop
            </button>
          </li>
        ))}
      </ul>
      <button type="button" onClick={() => store.add("Rashomon")}>
        Add with the store
      </button>
      <button type="button" onClick={() => visitor.client.interests.add("Seven Samurai")}>
        Add with the client
      </button>
      <button type="button" onClick={() => store.logOut()}>
        Leave the club
      </button>
    </section>
  );
}
