import type { RequestHandler } from "msw";
import { keyStorageName, RESET_VISITOR, visitorSlot } from "../protocol/api/page-signals.js";
import { normalizeSite } from "../protocol/api/site.js";
import { writeStored } from "../protocol/util/browser-storage.js";
import { joinRoutes, withBadIds } from "./call.js";
import { createHandlers } from "./handlers.js";
import { accountRoutes } from "./routes/accounts.js";
import { catalogueRoutes } from "./routes/catalogue.js";
import { classicRefusedAdds, classicRoutes } from "./routes/classic.js";
import { feedRoutes } from "./routes/feeds.js";
import { interestRoutes, refusedAdds } from "./routes/interests.js";
import { loginRoutes } from "./routes/login.js";
import { matchRoutes } from "./routes/matches.js";
import { messageRoutes } from "./routes/messages.js";
import { newsRoutes } from "./routes/news.js";
import { providerRoutes } from "./routes/providers.js";
import { recordRoutes } from "./routes/records.js";
import { reminderRoutes } from "./routes/reminders.js";
import { suggestionRoutes } from "./routes/suggestions.js";
import { createState, type StubState } from "./state.js";

export type { StubState };

export interface StubOptions {
  /** The server URL that the code under test calls. */
  site: string;
  /** Whether to imitate the 2008 Rails MovieList instead of today's server. @default false */
  classic?: boolean;
}

/** In jsdom or a browser, the page outlives a test, and its visitor would stay logged in. */
function logOutPage(site: string): void {
  if (typeof document === "undefined") return;
  for (const area of ["localStorage", "sessionStorage"] as const)
    writeStored(area, keyStorageName(site));
  Reflect.get(document, visitorSlot(site))?.[RESET_VISITOR]?.();
}

/**
 * Creates an in-memory MovieList server: `handlers` for MSW's `setupServer` or `setupWorker`, and
 * a `state` through which a test controls it.
 * @example
 * const { handlers, state } = createStubs({ site: "https://movies.example" });
 * setupServer(...handlers).listen();
 * state.addMovie({ title: "Rashomon" });
 */
export function createStubs(options: StubOptions): {
  handlers: RequestHandler[];
  state: Required<StubState>;
} {
  const site = normalizeSite(options?.site);
  if (!site) throw new Error(`site: "${options?.site}" is not an http(s) address`);
  const { state, world } = createState(() => logOutPage(site));
  if (options.classic)
    return { handlers: createHandlers(site, classicRoutes, classicRefusedAdds, world), state };
  const routes = joinRoutes(
    feedRoutes,
    catalogueRoutes,
    matchRoutes,
    providerRoutes,
    recordRoutes,
    interestRoutes,
    suggestionRoutes,
    newsRoutes,
    accountRoutes,
    loginRoutes,
    messageRoutes,
    reminderRoutes,
  );
  return { handlers: createHandlers(site, withBadIds(routes), refusedAdds, world), state };
}
