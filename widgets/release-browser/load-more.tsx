import { useLayoutEffect, useRef } from "preact/hooks";
import { browser } from "../../locales/en/widgets.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Listing } from "./listing.js";

interface Props {
  listing: Listing;
  isLoading: boolean;
  /** After a failure, only the visitor asks again. */
  hasFailed: boolean;
  onLoad(): void;
}

/** Loads the next page when it comes near. Pressed, it also moves the focus to the new rows. */
export function LoadMore({ listing, isLoading, hasFailed, onLoad }: Props) {
  const { root } = useWidget();
  const t = useTexts(browser);
  const button = useRef<HTMLButtonElement>(null);
  const rowToFocus = useRef<number>(null);
  const titles = () => root.querySelectorAll<HTMLElement>('[part="title"]');

  // Observing anew reports at once, in case the end is still in sight.
  useLayoutEffect(() => {
    // jsdom has no IntersectionObserver, and there the button does the work.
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
    // Preact 10 gives a component's ref to no element, so this is no Button.
    <button type="button" part="button" id="more" ref={button} onClick={onClick}>
      {t(isLoading && !listing.pages ? "loading" : "more")}
    </button>
  );
}
