import type { Provider } from "../types.js";

/** Sorts the reader's own services first, and otherwise preserves the order. */
export const ownServicesFirst = (services: Provider[], ownIds: number[] = []): Provider[] =>
  [...services].sort((a, b) => Number(ownIds.includes(b.id)) - Number(ownIds.includes(a.id)));

const POPULAR_SERVICE_COUNT = 12;

/**
 * Returns the services that a form shows before it is expanded: the popular and the checked ones. A
 * country has hundreds, with the popular ones listed first.
 */
export const initiallyVisibleServices = (services: Provider[], checkedIds: number[]): Provider[] =>
  services.filter(({ id }, index) => index < POPULAR_SERVICE_COUNT || checkedIds.includes(id));
