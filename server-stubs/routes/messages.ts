import { widgetMessages } from "../../locales/catalogues.js";
import type { Routes } from "../call.js";
import { json } from "../responses.js";

export const messageRoutes: Routes = {
  "/messages.json": { GET: ({ query }) => json(widgetMessages(query.get("language") ?? "en")) },
};
