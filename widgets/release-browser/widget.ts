import { tmdbCredit } from "../shell/credit.js";
import { button, html } from "../shell/html.js";
import { createNotice } from "../shell/notice.js";
import type { Shell, View, Widget, WidgetOptions } from "../shell/shell.js";
import styles from "./browser.css";
import { createFollowing } from "./following.js";
import { keepPlace, placeToRestore } from "./keep-place.js";
import { emptyListing, withNextPage } from "./listing.js";
import { monthsView } from "./months.js";
import { restoreScrolls } from "./scroll.js";
import { BROWSER_TEXTS, type BrowserTexts } from "./texts.js";

export interface ReleaseBrowserOptions extends WidgetOptions<BrowserTexts> {
  /** The format that is chosen at first. @default all */
  format?: string;
}

const USUAL_FORMATS = ["theater", "digital", "dvd"];

function start(shell: Shell<BrowserTexts>, { format = "" }: ReleaseBrowserOptions): View {
  const { account, host, root, site, signal, say, emit } = shell;
  const name = `${site} ${format}`;
  const place = placeToRestore(shell, name);
  const notice = createNotice(shell);
  const following = createFollowing(shell, notice.tell);
  const formats = new Set(["", ...USUAL_FORMATS, format.toLowerCase()]);
  let listing = place?.listing ?? emptyListing(format.toLowerCase());
  let loading: AbortController | undefined;
  let loaded: Promise<void> | undefined;
  const onOpen = keepPlace(shell, name, () => listing);

  const nearEnd = new IntersectionObserver(
    (entries) => entries.pop()?.isIntersecting && !notice.alert() && loadMore(),
    { rootMargin: "300px" },
  );
  function watchEnd(): void {
    // Observing anew reports at once, in case the end is still in sight.
    nearEnd.disconnect();
    const more = root.getElementById("more");
    if (more) nearEnd.observe(more);
  }

  function loadMore(): Promise<void> | undefined {
    if (loading || !listing.hasMore) return loaded;
    loaded = notice.attempt(async () => {
      const own = new AbortController();
      loading = own;
      listing = await withNextPage(account.sendPublic, listing, own.signal).finally(() => {
        if (loading === own) loading = undefined;
      });
      notice.tell(say(listing.rows[0] ? "loaded" : "none", listing.rows.length));
      watchEnd();
    });
    return loaded;
  }

  async function loadMoreAndGoThere(): Promise<void> {
    const firstNew = listing.rows.length;
    await loadMore();
    root.querySelectorAll<HTMLElement>('[part="title"]')[firstNew]?.focus();
  }

  function choose(chosen: string): void {
    loading?.abort();
    loading = undefined;
    listing = emptyListing(chosen);
    loadMore();
  }

  signal.addEventListener("abort", () => {
    loading?.abort();
    nearEnd.disconnect();
  });
  // After the first drawing, and before it is painted.
  queueMicrotask(() => {
    if (signal.aborted) return;
    if (!place) return void loadMore();
    restoreScrolls(host, place.scrolls, signal);
    emit("restore", { rows: listing.rows.length });
    watchEnd();
  });

  const chip = (each: string) =>
    button(each || say("allFormats"), () => choose(each), {
      key: each,
      "aria-pressed": each === listing.format,
    });

  return () => {
    for (const row of listing.rows) formats.add(row.format);
    return html`<div part="filter" role="group" aria-label=${say("formats")}>${[...formats].map(chip)}</div>
      ${monthsView(shell, listing.rows, { ...following, onOpen })}
      ${following.view()}${notice.view()}
      ${listing.hasMore && button(say(listing.pages || !loading ? "more" : "loading"), loadMoreAndGoThere, { id: "more" })}
      ${listing.rows.some((row) => row.isFromTmdb) && tmdbCredit(shell)}`;
  };
}

export const releaseBrowser: Widget<BrowserTexts, ReleaseBrowserOptions> = {
  tag: "movielist-browser",
  styles,
  texts: BROWSER_TEXTS,
  start,
};
