import { createElement, useSyncExternalStore } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { createInterestStore, createVisitor } from "../../sdk/index.js";
import { serve } from "../support/http.js";

test("with no page, the visitor and the store are logged out, send nothing and share nothing", async () => {
  const requests = [];
  const site = await serve(({ url }, outgoing) => requests.push(url) && outgoing.end("[]"));
  const [visitor, store] = [createVisitor({ site }), createInterestStore({ site })];
  await visitor.ready;
  await Promise.all([visitor.logIn(), visitor.logOut(), store.logIn(), store.logOut()]);
  expect([visitor.isLoggedIn, await visitor.refresh()]).toEqual([
    false,
    { user: null, interests: [] },
  ]);
  await expect(store.add("Ran")).rejects.toMatchObject({ kind: "unauthenticated" });

  const Films = () =>
    JSON.stringify(
      useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot).isLoggedIn,
    );
  expect(renderToString(createElement(Films))).toBe("false");
  expect(createVisitor({ site })).not.toBe(visitor);
  expect(createInterestStore({ site }).getSnapshot().interests).not.toBe(
    store.getSnapshot().interests,
  );
  await visitor.client.movies.list();
  expect(requests).toEqual(["/movies.json"]);
});
