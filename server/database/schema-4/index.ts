import type { Step } from "../schema-3/dialect.js";
import { addAddressProof, canonicalizeAddresses } from "./addresses.js";
import { addDeletedMovies, addPersonAliases } from "./edits.js";
import { addListIndexes } from "./list-indexes.js";
import { addReminderOrigins, mergeQueues } from "./outbox.js";
import { addFormResults, addKeySessions, addMergedIds, addReminderStates } from "./readers.js";
import { addReleaseOrigins } from "./release-origins.js";

const STEPS: Step[] = [
  addAddressProof,
  mergeQueues,
  addReminderOrigins,
  addReleaseOrigins,
  canonicalizeAddresses,
  addFormResults,
  addMergedIds,
  addKeySessions,
  addReminderStates,
  addDeletedMovies,
  addPersonAliases,
  addListIndexes,
];

export const upgradeToSchema4: Step = async (db, dialect) => {
  for (const step of STEPS) await step(db, dialect);
};
