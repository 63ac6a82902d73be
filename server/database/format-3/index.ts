import { addKeyIssuers } from "./access.js";
import type { Step } from "./dialect.js";

const STEPS: Step[] = [addKeyIssuers];

export const upgradeToFormat3: Step = async (db, dialect) => {
  for (const step of STEPS) await step(db, dialect);
};
