// Keeps an element's drawing in step with its options, its children and the visitor's country.

import { onChange } from "../../protocol/api/page-signals.js";
import type { ElementList } from "../../protocol/release-list/element-list.js";
import { MAX_LIST_FILMS } from "../../protocol/validation/list-limit.js";
import { guessGuestRegion } from "../account/guest-region.js";
import { applyStyles } from "../element/apply-styles.js";
import { localeOf } from "../element/locale.js";
import type { Options } from "../element/widget.js";
import { create } from "../release-list/build-list.js";
import lookStyles from "../release-list/looks.css";
import type { Control, LoadFollowing } from "./contract.js";
import { drawList } from "./draw-list.js";
import { fetchList, type ListRequest, warn } from "./fetch-list.js";
import { lazyFollowing } from "./lazy-following.js";
import styles from "./list.css";
import { readFilms } from "./read-films.js";

/** When to ask again for films that the server was still looking up, in seconds after each answer. */
const RETRY_DELAYS = [1, 3, 8, 20];

/** Whether the HTML parser may still be adding the element's children. */
const isBeingParsed = (node: Node | null): boolean =>
  document.readyState === "loading" &&
  (!node || (!node.nextSibling && isBeingParsed(node.parentNode)));

function reportProblems({ rows }: ElementList, { entries = [] }: ListRequest): void {
  for (const { title, problem } of rows)
    if (problem) warn(`left "${title}" as written: it ${problem}`);
  if (entries.length > MAX_LIST_FILMS)
    warn(`left the films after the first ${MAX_LIST_FILMS} as written. Split the list in two`);
}

/** Draws the list in the shadow root of `host`, and returns the function that stops updating it. */
export function startList(host: HTMLElement, options: Options, load: LoadFollowing): () => void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const lifetime = new AbortController();
  const { signal } = lifetime;
  let readRegion = guessGuestRegion;
  let controls: Control[] = [];
  let fetching = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The latest request and the drawn data, as JSON, so that neither is repeated for nothing. */
  let [requested, drawn] = ["", ""];

  const connectButtons = lazyFollowing(
    {
      options,
      root,
      showRegion(region) {
        readRegion = () => region;
        update();
      },
      reload: () => refresh(true),
    },
    load,
    signal,
  );

  /** A slot shows the blogger's own markup. */
  function showMarkup(): void {
    drawn = "";
    root.replaceChildren(create("slot"));
  }

  function draw(data: ElementList, request: ListRequest): void {
    const state = JSON.stringify([data, request]);
    if (state === drawn) return;
    reportProblems(data, request);
    // With no film found, the blogger's markup says more than a copy of its text would.
    if (request.entries && host.firstElementChild && !data.rows.some(({ film }) => film)) {
      showMarkup();
      return;
    }
    drawn = state;
    const focused = controls.findIndex(({ button }) => button === root.activeElement);
    const drawing = drawList(data, request);
    controls = drawing.controls;
    root.replaceChildren(drawing.element);
    controls[focused]?.button.focus({ preventScroll: true });
    connectButtons(controls, data.pageUrl);
  }

  async function refresh(isRepeat = false, retries = 0): Promise<void> {
    if (signal.aborted || isBeingParsed(host)) return;
    try {
      const request = {
        ...options,
        entries: readFilms(host, options),
        locale: localeOf(host, options),
        region: options.region ?? readRegion(),
      };
      if (!isRepeat && JSON.stringify(request) === requested) return;
      requested = JSON.stringify(request);
      fetching.abort();
      fetching = new AbortController();
      if (request.entries?.length === 0) return showMarkup();
      const current = fetching.signal;
      const data = await fetchList(request, {
        signal: current,
        cache: isRepeat ? "no-cache" : "default",
      });
      draw(data, request);
      const delay = data.rows.some(({ isPending }) => isPending) && RETRY_DELAYS[retries];
      if (delay) setTimeout(() => current.aborted || refresh(true, retries + 1), delay * 1000);
    } catch (error) {
      // If only a repeat has failed, the drawing is still right.
      if (signal.aborted || (isRepeat && drawn) || Object(error).name === "AbortError") return;
      warn(`got no list from ${options.site} (${error})`);
      showMarkup();
    }
  }

  /** Waits for the end of the task, since frameworks set an element's attributes one at a time. */
  function update(): void {
    clearTimeout(timer);
    timer = setTimeout(() => refresh());
  }

  applyStyles(host, root, lookStyles + styles, signal);
  // After a change of attribute, the earlier drawing stays until the new one is ready.
  if (!root.firstChild) showMarkup();
  const observer = new MutationObserver(update);
  observer.observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ["data-movie", "href", "lang"],
  });
  document.addEventListener("readystatechange", update, { signal });
  // Another widget may have changed the guest's country.
  const stopWatchingPage = onChange(options.site, update);
  update();

  return () => {
    lifetime.abort();
    fetching.abort();
    observer.disconnect();
    stopWatchingPage();
  };
}
