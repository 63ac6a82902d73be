import { alphabetOf, type WantedKey } from "../../protocol/titles/title-search.js";
import type { Corrections } from "./search.js";

/** A start of a mistyped key, and the code points that may have been meant after it. */
export interface Branch {
  head: string;
  first: number;
  last: number;
}

/** The letters of a branch's range that follow its head in any stored key. */
type LettersAfter = (branch: Branch) => Iterable<string>;

export const branchesOf = (key: string): Branch[] =>
  [...key, ""].map((typed, at, letters) => {
    const [first, last] = alphabetOf(typed);
    return { head: letters.slice(0, at).join(""), first: Math.max(first, 1), last };
  });

/** Walks the index as a trie, so only letters that some key has at that place are tried. */
function* edits(key: string, lettersAfter: LettersAfter): Generator<string> {
  for (const branch of branchesOf(key)) {
    const { head } = branch;
    const [typed = "", next = "", ...others] = key.slice(head.length);
    const tail = next + others.join("");
    yield head + tail;
    yield head + next + typed + others.join("");
    let goesOn = false;
    for (const letter of lettersAfter(branch)) {
      if (letter === typed) goesOn = true;
      else yield* [head + letter + tail, head + letter + typed + tail];
    }
    if (!goesOn) return;
  }
}

/** The keys that are one typo away, and worth looking up. */
export const guessesFor = (mistyped: WantedKey[], lettersAfter: LettersAfter): WantedKey[] =>
  mistyped.flatMap((wanted) =>
    [...new Set(edits(wanted.key, lettersAfter))].map((key) => ({ ...wanted, key })),
  );

/** `firstKeyFrom` gives the first stored key that does not sort before a text. */
export function confirmGuesses(
  guesses: WantedKey[],
  firstKeyFrom: (from: string) => string | undefined,
): Corrections {
  const corrections: Corrections = { whole: [], starts: [] };
  for (const guess of guesses) {
    const found = firstKeyFrom(guess.key);
    if (found === guess.key) corrections.whole.push(guess);
    if (found?.startsWith(guess.key)) corrections.starts.push(guess);
  }
  return corrections;
}
