import type { news as english } from "../en/news.js";
import type { Translation } from "../message.js";

export const news: Translation<typeof english> = {};
