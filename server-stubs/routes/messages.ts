import { widgetMessages } from "../../locales/catalogues.js";
import { json } from "../answers.js";
import type { Routes } from "../call.js";

export const messageRoutes: Routes = {
  "/messages.json": { GET: ({ query }) => json(widgetMessages(query.get("language") ?? "en")) },
};
