/** Logging in with a mailed code. */
export const codes = {} as const;
