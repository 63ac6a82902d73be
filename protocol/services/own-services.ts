import type { Provider } from "../types.js";

/** The reader's own services, and then the others, each in the order that they had. */
export const ownFirst = (services: Provider[], ownIds: number[] = []): Provider[] =>
  [...services].sort((a, b) => Number(ownIds.includes(b.id)) - Number(ownIds.includes(a.id)));

const POPULAR_SERVICE_COUNT = 12;

/** A country has hundreds, the usual ones first. A form shows those and the ticked, and folds the rest. */
export const unfoldedServices = (services: Provider[], checkedIds: number[]): Provider[] =>
  services.filter(({ id }, index) => index < POPULAR_SERVICE_COUNT || checkedIds.includes(id));
