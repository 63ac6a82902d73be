/** The page that hands out snippets. */
export const embed = {} as const;
