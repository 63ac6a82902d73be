import { NEWS_RETENTION_DAYS } from "../../protocol/news/news.js";
import { addDays, startOf, today } from "../util/days.js";

export const oldestNewsTime = (): string => startOf(addDays(today(), -NEWS_RETENTION_DAYS));
