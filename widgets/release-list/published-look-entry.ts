// Entry point of a releases.js written by `publish --look`. The file may be weeks old.

import { type PublishedLookList, stateBeside } from "../../protocol/release-list/looks.js";
import { filmState } from "../../protocol/releases/film-state.js";
import { localToday } from "../../protocol/util/days.js";
import { showLook } from "./show-look.js";

declare const RELEASE_LIST: PublishedLookList;

const { films, stateWords, limit, ...settings } = RELEASE_LIST;
const today = localToday();

const rows = films
  .flatMap((film) => {
    const next = film.releases.find(({ released_on }) => released_on >= today);
    return next ? { ...film, ...next } : [];
  })
  .sort((a, b) => a.released_on.localeCompare(b.released_on))
  .slice(0, limit)
  .map((row) => {
    const state = filmState(row, today, settings.language, stateWords);
    return { ...row, state: stateBeside({ ...row, state }) };
  });

showLook(rows, settings);
