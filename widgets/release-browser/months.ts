import type { ComponentChildren } from "preact";
import { button, html } from "../shell/html.js";
import type { Shell } from "../shell/shell.js";
import type { Row } from "./listing.js";

const MONTH: Intl.DateTimeFormatOptions = { month: "long", year: "numeric" };
const DAY: Intl.DateTimeFormatOptions = { weekday: "short", month: "short", day: "numeric" };

export interface RowActions {
  isFollowed(row: Row): boolean;
  toggle(row: Row): void;
  onOpen(): void;
  /** What to show under a row, such as why following it failed. */
  below(row: Row): ComponentChildren;
}

export function monthsView(
  { site, say, speller }: Shell,
  rows: Row[],
  actions: RowActions,
): ComponentChildren {
  const [spellDay, spellMonth] = [speller(DAY), speller(MONTH)];
  const hasPosters = rows.some(({ poster }) => poster);

  function item(row: Row): ComponentChildren {
    const { id, day, format, movieId, title, year, poster } = row;
    const action = say(actions.isFollowed(row) ? "unfollow" : "follow");
    // A poster's box has its size before the image loads, which a restored scroll relies on.
    return html`<li key=${id}>
      <div part="item">
        ${hasPosters && html`<div part="poster">${poster && html`<img src=${poster} alt="" loading="lazy" referrerpolicy="no-referrer" />`}</div>`}
        <div class="grow">
          <a part="title" href="${site}/movies/${movieId}" translate=${false} onClick=${actions.onOpen}>${title}</a>
          <span class="year">${year ? ` ${year}` : ""}</span>
          <span part="detail"><time datetime=${day}>${spellDay(day)}</time><span>${` · ${format}`}</span></span>
        </div>
        ${button(action, () => actions.toggle(row), { "aria-label": `${action} ${title}`, class: actions.isFollowed(row) ? "on" : "" })}
      </div>
      ${actions.below(row)}
    </li>`;
  }

  const months = new Map<string, Row[]>();
  for (const row of rows) {
    const month = row.day.slice(0, 7);
    months.set(month, [...(months.get(month) ?? []), row]);
  }
  return [...months].map(
    ([month, itsRows]) => html`<section part="panel" key=${month}>
      <h2 part="heading">${spellMonth(`${month}-01`)}</h2>
      <ul part="list">${itsRows.map(item)}</ul>
    </section>`,
  );
}
