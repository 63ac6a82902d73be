import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { Button } from "../components/button.js";
import { useTexts } from "../hooks/use-texts.js";

interface Props<T> {
  items: T[];
  limit: number;
  children(item: T): ComponentChildren;
}

/** Shows the first `limit` rows, and the rest on request. */
export function ShortList<T>({ items, limit, children: renderRow }: Props<T>) {
  const t = useTexts(manager);
  const list = useRef<HTMLUListElement>(null);
  const [shown, setShown] = useState(limit);

  function showAll(): void {
    // The button is about to be removed, so move the focus to the list.
    list.current?.focus({ preventScroll: true });
    setShown(Infinity);
  }

  return (
    <>
      <ul part="list" tabIndex={-1} ref={list}>
        {items.slice(0, shown).map(renderRow)}
      </ul>
      {items.length > shown && (
        <Button part="link" onClick={showAll}>
          {t("showAll", { count: items.length })}
        </Button>
      )}
    </>
  );
}
