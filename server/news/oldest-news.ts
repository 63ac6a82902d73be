import { NEWS_DAYS } from "../../protocol/news.js";
import { addDays, startOf, today } from "../days.js";

export const oldestNewsTime = (): string => startOf(addDays(today(), -NEWS_DAYS));
