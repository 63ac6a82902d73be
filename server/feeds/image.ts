import { bidiIsolate, RIGHT_TO_LEFT } from "../../protocol/language/bidi.js";
import { isFound, type ListedFilm } from "../../protocol/release-list/film-list.js";
import { needsCredit } from "../../protocol/release-list/look-list.js";
import type { Release } from "../../protocol/types.js";
import { escapeMarkup, oneLine, XML_DECLARATION } from "../http/markup.js";
import { type Feed, headline } from "./feed.js";

const THEMES = {
  light: { paper: "#fdfbf7", ink: "#221e1b", quiet: "#6a615a", line: "#e3dcd2", accent: "#b4381f" },
  dark: { paper: "#181614", ink: "#efe9e2", quiet: "#aaa198", line: "#3a3530", accent: "#ff9478" },
};
const [WIDTH, MARGIN, HEAD, ROW, FOOT] = [520, 16, 48, 32, 32];
const SIZES = { day: 14, title: 15, format: 12 };
/** The day and format columns are as wide as their text, up to this limit. Titles get the rest. */
const MAX_COLUMN_WIDTH = 156;
const GAP = 12;
/**
 * Arial or a font with the same metrics is available everywhere. For other scripts, the viewer
 * falls back to its own fonts.
 */
const FONTS = "Arial, 'Liberation Sans', Helvetica, 'Noto Sans', sans-serif";

/**
 * Character widths in em. The server can't know the viewer's fonts, so these are the widths of a
 * wide one, DejaVu Sans.
 */
const WIDTHS: [RegExp, number][] = [
  [/^\p{Extended_Pictographic}|^\p{RI}/u, 1.3],
  [/^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff00-\uffef—…@]/u, 1.02],
  [/^[ijlI .,:;'’|]/, 0.34],
  [/^[ftr!()-]/, 0.42],
  [/^[WЖШЩЮ]/u, 1.1],
  [/^[mwM%&½жмфшщыюМФЫω]/u, 0.98],
  [/^\p{Lu}/u, 0.79],
  [/^[ -\u024f]/, 0.63],
  [/^[\u0370-\u06ff]/, 0.66],
];
const OTHER_WIDTH = 1;
const GRAPHEMES = new Intl.Segmenter("en");

const emsOf = (grapheme: string): number =>
  WIDTHS.find(([pattern]) => pattern.test(grapheme))?.[1] ?? OTHER_WIDTH;

const widthOf = (text: string, size: number): number =>
  [...GRAPHEMES.segment(oneLine(text))].reduce(
    (sum, { segment }) => sum + size * emsOf(segment),
    0,
  );

const columnWidth = (texts: string[], size: number): number =>
  Math.min(
    MAX_COLUMN_WIDTH,
    Math.ceil(Math.max(0, ...[...new Set(texts)].map((text) => widthOf(text, size)))),
  );

/**
 * Truncates text with an ellipsis. Cuts between graphemes, so that no letter loses its combining
 * marks.
 */
function truncateToFit(given: string, size: number, maxWidth: number): string {
  const text = oneLine(given);
  let [used, end] = [0, 0];
  for (const { segment, index } of GRAPHEMES.segment(text)) {
    if (used + size <= maxWidth) end = index;
    used += size * emsOf(segment);
    if (used > maxWidth) return `${text.slice(0, end).replace(/[\s,:;-]+$/, "")}…`;
  }
  return text;
}

function label(
  text: string,
  y: number,
  size: number,
  maxWidth: number,
  attributes: string,
): string {
  const shown = truncateToFit(text, size, maxWidth);
  return `<text y="${y}" font-size="${size}" ${attributes}>${escapeMarkup(RIGHT_TO_LEFT.test(shown) ? bidiIsolate(shown) : shown)}</text>`;
}

interface Cells {
  day: string;
  name: string;
  format: string;
  /** The row as a sentence, for screen readers. */
  description: string;
}

function cellsOf({ t, releases, films }: Feed): Cells[] {
  const ofRelease = (release: Release): Cells => ({
    day: t.day(release.released_on),
    name: release.movie.title,
    format: t.format({ format: release.format }),
    description: `${t.day(release.released_on)}: ${headline(t, release)}`,
  });
  function ofFilm(film: ListedFilm): Cells {
    if (!isFound(film)) return { day: "", name: film.query, format: "", description: film.query };
    const { movie, state, next } = film;
    if (next) return ofRelease(next);
    const description = `${state.text}: ${movie.title}`;
    return { day: state.text, name: movie.title, format: "", description };
  }
  return films?.map(ofFilm) ?? releases.map(ofRelease);
}

export function writeImage(feed: Feed): string {
  const { t, title, theme = "light" } = feed;
  const cells = cellsOf(feed);
  const { paper, ink, quiet, line, accent } = THEMES[theme];
  const bottom = HEAD + ROW * Math.max(1, cells.length);
  const whole = WIDTH - 2 * MARGIN;
  const rule = (y: number): string => `<path d="M${MARGIN} ${y + 0.5}h${whole}" stroke="${line}"/>`;
  const atEnd = `x="${WIDTH - MARGIN}" text-anchor="end" fill="${quiet}"`;
  const dayWidth = columnWidth(
    cells.map(({ day }) => day),
    SIZES.day,
  );
  const formatWidth = columnWidth(
    cells.map(({ format }) => format),
    SIZES.format,
  );
  const titleStart = MARGIN + dayWidth + GAP;
  const titleEnd = WIDTH - MARGIN - formatWidth - GAP;
  const rows = cells.flatMap(({ day, name, format }, index) => {
    const y = HEAD + ROW * index;
    return [
      rule(y),
      label(day, y + 21, SIZES.day, dayWidth, `x="${MARGIN}" fill="${quiet}"`),
      label(
        name,
        y + 21,
        SIZES.title,
        titleEnd - titleStart,
        `x="${titleStart}" fill="${ink}" clip-path="url(#titles)"`,
      ),
      label(format, y + 21, SIZES.format, formatWidth, atEnd),
    ];
  });
  const descriptions = cells.map(({ description }) => description);
  const parts = [
    `<title>${escapeMarkup(title)}</title>`,
    `<desc>${escapeMarkup(descriptions.join("; "))}</desc>`,
    `<clipPath id="titles"><rect width="${titleEnd + GAP}" height="${bottom}"/></clipPath>`,
    `<rect x=".5" y=".5" width="${WIDTH - 1}" height="${bottom + FOOT - 1}" rx="8" fill="${paper}" stroke="${line}"/>`,
    label(title, 31, 17, whole / 1.15, `x="${MARGIN}" font-weight="bold" fill="${ink}"`),
    ...(rows.length > 0
      ? rows
      : [label(t("feeds.noRelease"), HEAD + 18, 15, whole, `x="${MARGIN}" fill="${quiet}"`)]),
    rule(bottom),
    label("MovieList", bottom + 20, 12, whole, `x="${MARGIN}" fill="${accent}"`),
    ...(needsCredit(feed) ? [label(t("feeds.credit"), bottom + 20, 12, whole, atEnd)] : []),
  ];
  const height = bottom + FOOT;
  return `${XML_DECLARATION}<svg xmlns="http://www.w3.org/2000/svg" role="img" xml:lang="${t.language}" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="${FONTS}">\n${parts.join("\n")}\n</svg>\n`;
}
