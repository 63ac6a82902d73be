const LANGUAGES = "en de de-AT fr es it pt nl pl ja ko zh ar ar-SY ar-MA ar-DZ".split(" ");

/** Converts an Arabic-Indic or Persian digit. Both Unicode ranges start at a multiple of 16. */
const toAsciiDigit = (digit: string): string => `${digit.charCodeAt(0) % 16}`;

/** Normalizes text to lower case with ASCII digits, and removes accents and direction marks. */
export const plainSpelling = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .normalize("NFC")
    .replace(/[٠-٩۰-۹]/g, toAsciiDigit)
    .toLowerCase();

/** Returns, for each date, the names of its month or weekday in all supported languages. */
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

/**
 * Returns the month (1 to 12) for a name or a prefix of at least three letters. Returns 0 if the
 * text is unknown or ambiguous.
 */
export function monthNamed(words: string): number {
  if (CONTRACTED_MARCH.includes(words)) return 3;
  // The second style is for Polish, which inflects a month name that follows a day.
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
