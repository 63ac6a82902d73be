import { alphabetOf, type WantedKey } from "../../protocol/titles/title-search.js";
import type { Corrections } from "./search.js";

/** A prefix of a mistyped key, and the range of code points that may have been intended next. */
export interface Branch {
  head: string;
  first: number;
  last: number;
}

/** Returns the letters in the branch's range that follow its prefix in any stored key. */
type LettersAfter = (branch: Branch) => Iterable<string>;

export const branchesOf = (key: string): Branch[] =>
  [...key, ""].map((typed, at, letters) => {
    const [first, last] = alphabetOf(typed);
    return { head: letters.slice(0, at).join(""), first: Math.max(first, 1), last };
  });

/**
 * Yields the keys that are one edit away. Walks the index as a trie, so it tries only the letters
 * that some stored key has at each position.
 */
function* edits(key: string, lettersAfter: LettersAfter): Generator<string> {
  for (const branch of branchesOf(key)) {
    const { head } = branch;
    const [typed = "", next = "", ...others] = key.slice(head.length);
    const tail = next + others.join("");
    yield head + tail;
    yield head + next + typed + others.join("");
    let prefixExists = false;
    for (const letter of lettersAfter(branch)) {
      if (letter === typed) prefixExists = true;
      else yield* [head + letter + tail, head + letter + typed + tail];
    }
    if (!prefixExists) return;
  }
}

/** Returns the candidate keys that are one typo away and worth looking up. */
export const guessesFor = (mistyped: WantedKey[], lettersAfter: LettersAfter): WantedKey[] =>
  mistyped.flatMap((wanted) =>
    [...new Set(edits(wanted.key, lettersAfter))].map((key) => ({ ...wanted, key })),
  );

/**
 * Keeps the guesses that equal or start a stored key. `firstKeyFrom` returns the first stored key
 * that is greater than or equal to its argument.
 */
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
