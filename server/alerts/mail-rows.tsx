// The layout uses tables, because many mail clients support no other way to put an image beside
// text.

import type { Child } from "hono/jsx";
import { STYLES } from "../delivery/mail-styles.js";
import { type Link, linkAsText } from "../language/links.js";

/** The content of one film's row in a mail. */
export interface Row {
  url: string;
  poster: string | null;
  title: string;
  /** Returns the parts of the row's first line, with `title` in its place. */
  headline<Title>(title: Title): (string | Title)[];
  detail: string;
  links: Link[];
  stop: Link | undefined;
}

const WIDTHS = { lead: 120, row: 44 };
const GAP = 14;

/** The alt text is empty, because the film's title is right beside the poster. */
const Poster = ({ src, width }: { src: string; width: number }) => (
  <img src={src} alt="" width={width} style={STYLES.poster} />
);

function PosterLayout({
  poster,
  width,
  children,
}: {
  poster: string | null;
  width: number;
  children: Child;
}) {
  return (
    <table role="presentation" cellpadding="0" style={STYLES.table}>
      <tr>
        {poster && (
          <td valign="top" width={width + GAP}>
            <Poster src={poster} width={width} />
          </td>
        )}
        <td valign="top">{children}</td>
      </tr>
    </table>
  );
}

const Detail = ({ text }: { text: string }) =>
  text ? (
    <div class="quiet" style={STYLES.quiet}>
      {text}
    </div>
  ) : null;

const Links = ({ row: { links } }: { row: Row }) =>
  links.length > 0 ? (
    <div>
      {links.map(({ label, url }, index) => (
        <>
          {index > 0 && " · "}
          <a href={url} style={STYLES.link}>
            {label}
          </a>
        </>
      ))}
    </div>
  ) : null;

const StopLink = ({ row: { stop } }: { row: Row }) =>
  stop ? (
    <div>
      <a class="quiet" href={stop.url} style={STYLES.quiet}>
        {stop.label}
      </a>
    </div>
  ) : null;

export const LeadRow = ({ row, button }: { row: Row; button: string }) => (
  <div style="margin-top:16px">
    <PosterLayout poster={row.poster} width={WIDTHS.lead}>
      <h1 style={STYLES.lead}>{row.headline(<span dir="auto">{row.title}</span>)}</h1>
      <Detail text={row.detail} />
      <Links row={row} />
      <p style="margin:14px 0 8px">
        <a class="button" href={row.url} style={STYLES.button}>
          {button}
        </a>
      </p>
      <StopLink row={row} />
    </PosterLayout>
  </div>
);

export const FilmRow = ({ row }: { row: Row }) => (
  <div class="row" style={STYLES.row}>
    <PosterLayout poster={row.poster} width={WIDTHS.row}>
      {row.headline(
        <a href={row.url} dir="auto" style={`${STYLES.link};font-weight:600`}>
          {row.title}
        </a>,
      )}
      <Detail text={row.detail} />
      <Links row={row} />
      <StopLink row={row} />
    </PosterLayout>
  </div>
);

export const rowAsText = ({ headline, title, detail, url, links, stop }: Row): string =>
  [headline(title).join(""), detail, url, ...links.map(linkAsText), stop && linkAsText(stop)]
    .filter(Boolean)
    .join("\n");
