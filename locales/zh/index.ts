import type { Catalogue } from "../shape.js";
import { accounts } from "./accounts.js";
import { browse } from "./browse.js";
import { codes } from "./codes.js";
import { embed } from "./embed.js";
import { errors } from "./errors.js";
import { feeds } from "./feeds.js";
import { film } from "./film.js";
import { formats } from "./formats.js";
import { layout } from "./layout.js";
import { news } from "./news.js";
import { privacy } from "./privacy.js";
import { reminders } from "./reminders.js";
import { services } from "./services.js";
import { states } from "./states.js";
import { widgets } from "./widgets.js";
import { zones } from "./zones.js";

export const zh: Catalogue = {
  film,
  services,
  privacy,
  codes,
  reminders,
  formats,
  widgets,
  layout,
  accounts,
  errors,
  browse,
  embed,
  feeds,
  news,
  zones,
  states,
};
