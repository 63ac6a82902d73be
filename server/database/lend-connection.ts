import { isPostgres } from "./location.js";
import { lendSlot } from "./postgres/budget.js";

/**
 * Reserves a connection for the worker process that `work` starts, so that the worker counts
 * towards this process's connection limit.
 */
export const lendConnection = <T>(
  location: string,
  work: (location: string) => Promise<T>,
): Promise<T> => (isPostgres(location) ? lendSlot(location, work) : work(location));
