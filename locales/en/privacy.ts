/** The default privacy notice. */
export const privacy = {} as const;
