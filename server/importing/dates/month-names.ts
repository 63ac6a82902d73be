const LANGUAGES = "en de de-AT fr es it pt nl pl ja ko zh ar ar-SY ar-MA ar-DZ".split(" ");

/** Arabic's own digits, and the Persian forms of them, each start at a multiple of 16. */
const toAsciiDigit = (digit: string): string => `${digit.charCodeAt(0) % 16}`;

/** In lower case, with ASCII digits, and without accents or marks of direction. */
export const plainSpelling = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .normalize("NFC")
    .replace(/[٠-٩۰-۹]/g, toAsciiDigit)
    .toLowerCase();

/** For each date, what every language calls its month or weekday. */
function namesOf(
  part: "month" | "weekday",
  styles: Intl.DateTimeFormatOptions[],
  dates: Date[],
): string[][] {
  const formats = LANGUAGES.flatMap((language) =>
    styles.map((style) => new Intl.DateTimeFormat(language, { ...style, timeZone: "UTC" })),
  );
  return dates.map((date) => {
    const parts = formats.flatMap((format) => format.formatToParts(date));
    const names = parts.filter(({ type }) => type === part);
    return [...new Set(names.map(({ value }) => plainSpelling(value)))];
  });
}

const CONTRACTED_MARCH = ["mrz", "mrt", "maerz"];
let months: string[][] | undefined;
let weekdays: string[] | undefined;

/** The month, from 1, that a name or its first three letters or more can only mean. Else 0. */
export function monthNamed(words: string): number {
  if (CONTRACTED_MARCH.includes(words)) return 3;
  // Polish declines a month that follows its day.
  months ??= namesOf(
    "month",
    [{ month: "long" }, { month: "long", day: "numeric" }],
    Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month))),
  );
  const fits = (name: string) => (words.length >= 3 ? name.startsWith(words) : name === words);
  const [only, another] = months.flatMap((names, index) => (names.some(fits) ? index + 1 : []));
  return only && !another ? only : 0;
}

export function isWeekday(word: string): boolean {
  weekdays ??= namesOf(
    "weekday",
    [{ weekday: "long" }, { weekday: "short" }],
    Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2001, 0, day + 1))),
  ).flat();
  return weekdays.some((name) => (word.length >= 2 ? name.startsWith(word) : name === word));
}
