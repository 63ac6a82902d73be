/** The public pages and the frames. */
export const browse = {} as const;
