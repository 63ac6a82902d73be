/** Calendars, Atom, lists and images. */
export const feeds = {} as const;
