/** A film's page: its country and its calendar. */
export const film = {} as const;
