/** How many films a list's address, or one reminder request, may name. */
export const MAX_LIST_FILMS = 50;

export const MAX_LIST_FILMS_PROBLEM = `is over the limit of ${MAX_LIST_FILMS} films`;
