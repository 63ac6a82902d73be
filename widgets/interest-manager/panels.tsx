import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { Button } from "../components/button.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

type PanelName = "movies" | "upcoming" | "people" | "services" | "sharing" | "import" | "region";

export interface Panel {
  /** The panel's element id, and the text name of its heading. */
  name: PanelName;
  /** If false, the panel is collapsed to a link until it is opened. */
  hasContent?: boolean;
  /** The text of the collapsed panel's link. */
  link?: string;
  /** Runs instead of opening the panel when its link is clicked. */
  onLinkClick?(): void;
  content?: ComponentChildren;
}

/** Shows the panels that have content or were opened, followed by links to the others. */
export function Panels({ panels }: { panels: Panel[] }) {
  const { root } = useWidget();
  const t = useTexts(manager);
  const [opened, setOpened] = useState<PanelName[]>([]);
  const isShown = ({ name, hasContent, content }: Panel) =>
    content && (hasContent || opened.includes(name));

  function open({ name, onLinkClick }: Panel): void {
    if (!onLinkClick && !opened.includes(name)) setOpened([name, ...opened]);
  }

  useLayoutEffect(() => {
    if (opened[0])
      root
        .querySelector<HTMLElement>(`#${opened[0]}:not(:focus-within) :is(input,select)`)
        ?.focus();
  }, [opened]);

  return (
    <>
      {panels.filter(isShown).map((panel) => (
        // Focus marks a panel as opened, so that it can't collapse while the visitor is using it.
        <section part="panel" id={panel.name} key={panel.name} onFocusIn={() => open(panel)}>
          <h2 part="heading">{t(panel.name)}</h2>
          {panel.content}
        </section>
      ))}
      <p class="links folded">
        {panels
          .filter((panel) => !isShown(panel))
          .map((panel) => (
            <Button part="link" key={panel.link} onClick={panel.onLinkClick ?? (() => open(panel))}>
              {panel.link}
            </Button>
          ))}
      </p>
    </>
  );
}
