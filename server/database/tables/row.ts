import type { Generated } from "kysely";

export interface Row {
  id: Generated<number>;
  created_at: string;
  updated_at: string;
}
