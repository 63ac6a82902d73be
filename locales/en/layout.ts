/** What stands around every page. */
export const layout = {} as const;
