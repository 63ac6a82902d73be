import { useLayoutEffect, useRef } from "preact/hooks";
import { browser } from "../../locales/en/widgets.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Listing } from "./listing.js";

interface Props {
  listing: Listing;
  isLoading: boolean;
  /** Stops automatic loading, so that only the visitor retries after a failure. */
  hasFailed: boolean;
  onLoad(): void;
}

/** Loads the next page when it nears the viewport. A click also moves the focus to the new rows. */
export function LoadMore({ listing, isLoading, hasFailed, onLoad }: Props) {
  const { root } = useWidget();
  const t = useTexts(browser);
  const button = useRef<HTMLButtonElement>(null);
  const rowToFocus = useRef<number>(null);
  const titles = () => root.querySelectorAll<HTMLElement>('[part="title"]');

  // A new observer fires immediately, which loads another page if the button is still in view.
  useLayoutEffect(() => {
    // jsdom has no IntersectionObserver, so only a click loads more there.
    if (!button.current || isLoading || hasFailed || !window.IntersectionObserver) return;
    const observer = new IntersectionObserver(
      (entries) => entries.pop()?.isIntersecting && onLoad(),
      { rootMargin: "300px" },
    );
    observer.observe(button.current);
    return () => observer.disconnect();
  }, [listing, isLoading, hasFailed]);

  useLayoutEffect(() => {
    if (isLoading || rowToFocus.current === null) return;
    titles()[rowToFocus.current]?.focus();
    rowToFocus.current = null;
  }, [isLoading]);

  function onClick(): void {
    rowToFocus.current = titles().length;
    onLoad();
  }

  if (!listing.hasMore) return null;
  return (
    // This is not a `Button`, because Preact 10 does not forward a component's ref to its element.
    <button type="button" part="button" id="more" ref={button} onClick={onClick}>
      {t(isLoading && !listing.pages ? "loading" : "more")}
    </button>
  );
}
