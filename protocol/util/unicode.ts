/** Unicode's stream-safe format allows 30 marks in a row. Half-width dakuten decompose to marks. */
const MARKS = /[\p{M}\uff9e\uff9f]{1,30}/gu;

/**
 * `String.normalize` sorts each run of combining marks, in time that grows with its square. This
 * takes a run that no language needs in pieces, and loses none of it.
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
