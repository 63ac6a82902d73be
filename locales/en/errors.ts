/** What went wrong, on a page or a form. */
export const errors = {} as const;
