import type * as en from "./en/index.js";
import type { Translation } from "./message.js";

export type English = typeof en;

export type Catalogue = { [Section in keyof English]: Translation<English[Section]> };
