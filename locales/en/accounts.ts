/** The login, the consent and the account pages. */
export const accounts = {} as const;
