import type { ComponentChildren } from "preact";
import { button, html } from "../shell/html.js";
import type { ManagerShell, Panel } from "./panel.js";

/** Lays panels out: those with content first, then those opened by hand, then a link for each other. */
export function panelLayout({
  say,
  update,
  root,
}: ManagerShell): (panels: Panel[]) => ComponentChildren {
  const opened = new Set<Panel>();

  function open(panel: Panel): void {
    opened.add(panel);
    update();
    root.querySelector<HTMLElement>(`#${panel.heading} input`)?.focus();
  }

  // A panel that is being used must not fold under the visitor's hands.
  const keepOpen = (panel: Panel) => () => panel.fill || opened.add(panel);

  const section = (
    panel: Panel,
  ) => html`<section part="panel" id=${panel.heading} key=${panel.heading} onFocusIn=${keepOpen(panel)}>
    <h2 part="heading">${say(panel.heading)}</h2>
    ${panel.view()}
  </section>`;

  const link = (panel: Panel) =>
    button(say(panel.link ?? panel.heading), panel.fill ?? (() => open(panel)), {
      part: "link",
      key: panel.heading,
    });

  return (panels) => {
    const isShown = (panel: Panel) => panel.hasContent() || opened.has(panel);
    return html`${panels.filter(isShown).map(section)}
      <p class="links">${panels.filter((panel) => !isShown(panel)).map(link)}</p>`;
  };
}
