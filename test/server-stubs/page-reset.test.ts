import { JSDOM } from "jsdom";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { createStubs } from "../../dist/stubs.js";
import { createInterestStore, createVisitor } from "../../sdk/index.js";

const site = "https://reset.movies.test";

test("in jsdom, reset logs the visitor out and empties the store", async () => {
  const { window } = new JSDOM("", { url: "https://blog.test/" });
  for (const name of ["window", "document", "location"]) vi.stubGlobal(name, window[name]);
  const { handlers, state } = createStubs({ site });
  const server = setupServer(...handlers);
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
  const [visitor, store] = [createVisitor({ site }), createInterestStore({ site })];

  for (const title of ["Ran", "Ikiru"]) {
    state.addMovie({ title });
    state.addUser({ login: "gwen" });
    state.logIn("gwen");
    await visitor.ready;
    expect(visitor.isLoggedIn).toBe(true);
    await store.add(title);
    expect(store.getSnapshot().interests).toMatchObject([{ movie_title: title }]);

    state.reset();
    expect(visitor.isLoggedIn).toBe(false);
    expect(store.getSnapshot()).toEqual({ isLoggedIn: false, interests: [] });
  }
});
