/** A row that was visible: its element id, and its distance from the top of the viewport. */
type Anchor = [id: string, top: number];

export interface Position {
  /** The `scrollTop` of each of the widget's ancestors, innermost first. */
  scrolls: number[];
  /** Missing from positions saved by version 1.0. */
  anchors?: Anchor[];
}

/** How long after the page's load event an autofocus may still scroll the page. */
const AUTOFOCUS_WINDOW_MS = 500;
/** How long content above the rows may keep growing, such as a widget that is loading its data. */
const LAYOUT_SHIFT_WINDOW_MS = 15_000;

/** Returns all ancestors, across shadow roots, since any of them may be the scroll container. */
function ancestorsOf(element: Element): Element[] {
  const root = element.getRootNode();
  const parent = element.parentElement ?? (root instanceof ShadowRoot ? root.host : null);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

const topOf = (element: Element): number => element.getBoundingClientRect().top;

export const readPosition = (root: ShadowRoot): Position => ({
  scrolls: ancestorsOf(root.host).map(({ scrollTop }) => scrollTop),
  anchors: [...root.querySelectorAll("li")]
    .map((row): Anchor => [row.id, topOf(row)])
    .filter(([, top]) => top >= 0 && top < innerHeight),
});

/** Scrolls the rows back to their saved position, and holds them there while the page grows. */
export function restorePosition(
  root: ShadowRoot,
  { scrolls, anchors = [] }: Position,
  unmounted: AbortSignal,
): void {
  const ancestors = ancestorsOf(root.host);
  const scrolled = (): number => ancestors.reduce((sum, { scrollTop }) => sum + scrollTop, 0);
  const endsAt = performance.now() + LAYOUT_SHIFT_WINDOW_MS;
  const holding = new AbortController();
  const { signal } = holding;
  const release = (): void => holding.abort();
  /** How far the visitor has scrolled since the position was restored. */
  let moved = 0;
  let last = { scrolled: 0, drift: 0 };

  /**
   * Returns how far the rows are below their saved position. Skips removed and rescheduled rows.
   */
  function drift(): number {
    for (const [id, top] of anchors) {
      const row = root.getElementById(id);
      if (row) return topOf(row) - top + moved;
    }
    return 0;
  }

  function correctScroll(): void {
    if (unmounted.aborted || !root.host.isConnected) return;
    const step = scrolled() - last.scrolled;
    if (!signal.aborted) {
      for (const [index, element] of ancestors.entries())
        element.scroll({ top: scrolls[index] ?? 0, behavior: "instant" });
    } else if (Math.abs(drift() - last.drift) >= 1) {
      // The rows moved, so this scroll was the visitor's and not the browser's scroll anchoring.
      moved += step;
    }
    for (const element of ancestors) {
      const top = drift();
      if (Math.abs(top) >= 1) element.scrollBy({ top, behavior: "instant" });
    }
    last = { scrolled: scrolled(), drift: drift() };
    if (performance.now() < endsAt) requestAnimationFrame(correctScroll);
  }

  const listen = (type: string, listener: (event: Event) => void): void =>
    window.addEventListener(type, listener, { signal, capture: true, passive: true });
  for (const type of ["wheel", "pointerdown", "keydown"]) listen(type, release);
  listen("focusin", ({ target }) => target === root.host && release());
  unmounted.addEventListener("abort", release, { signal });
  const settle = () => setTimeout(release, AUTOFOCUS_WINDOW_MS);
  if (document.readyState === "complete") settle();
  else window.addEventListener("load", settle, { signal });
  correctScroll();
}
