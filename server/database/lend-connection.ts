import { isPostgres } from "./location.js";
import { lendPlace } from "./postgres/budget.js";

/** For work that starts a child process: what that opens counts towards this process's limit. */
export const lendConnection = <T>(
  location: string,
  work: (location: string) => Promise<T>,
): Promise<T> => (isPostgres(location) ? lendPlace(location, work) : work(location));
