/**
 * Matches a run of up to 30 combining marks, the limit of Unicode's stream-safe format. Half-width
 * dakuten are included because they decompose to marks.
 */
const MARKS = /[\p{M}\uff9e\uff9f]{1,30}/gu;

/**
 * Like `String.normalize`, but in linear time. The built-in sorts each run of combining marks in
 * quadratic time, so runs longer than any language needs are normalized in chunks. No characters
 * are lost.
 */
export function normalize(text: string, form: "NFC" | "NFKC" | "NFKD" = "NFC"): string {
  if (text.length <= 30) return text.normalize(form);
  let [normalized, offset] = ["", 0];
  MARKS.lastIndex = 0;
  for (let run = MARKS.exec(text); run; run = MARKS.exec(text)) {
    if (run[0].length < 30) continue;
    normalized += text.slice(offset, MARKS.lastIndex).normalize(form);
    offset = MARKS.lastIndex;
  }
  return normalized + text.slice(offset).normalize(form);
}
