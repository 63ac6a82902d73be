import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {};
