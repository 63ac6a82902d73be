import { rememberAbsences } from "./absences.js";
import { addKeyIssuers } from "./access.js";
import { addArrivals } from "./arrivals.js";
import { addCodesAndNames } from "./codes.js";
import { reviseDelivery } from "./delivery.js";
import type { Step } from "./dialect.js";
import { rememberEdits } from "./edits.js";
import { fillKnownDates } from "./fill-known-dates.js";
import { dropUnusedImages } from "./images.js";
import { addKnownDates } from "./known-dates.js";
import { addLanguages } from "./languages.js";
import { addLinks } from "./links.js";
import { addOffers } from "./offers.js";
import { addReminders } from "./reminders.js";
import { watchTimeZones } from "./time-zones.js";
import { addTranslations } from "./translations.js";

const STEPS: Step[] = [
  addKeyIssuers,
  dropUnusedImages,
  rememberEdits,
  addLanguages,
  addTranslations,
  reviseDelivery,
  addKnownDates,
  watchTimeZones,
  fillKnownDates,
  rememberAbsences,
  addReminders,
  addOffers,
  addArrivals,
  addCodesAndNames,
  addLinks,
];

export const upgradeToSchema3: Step = async (db, dialect) => {
  for (const step of STEPS) await step(db, dialect);
};
