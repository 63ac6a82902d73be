/** A row that was in sight: its element's id, and its distance from the top of the window. */
type Anchor = [id: string, top: number];

export interface Position {
  /** How far each element around the widget was scrolled, innermost first. */
  scrolls: number[];
  /** Version 1.0 stored none. */
  anchors?: Anchor[];
}

/** How long after the page's load an autofocus may still move it. */
const AUTOFOCUS_WINDOW_MS = 500;
/** How long what stands above the rows may go on growing, as a widget does that waits for its data. */
const LAYOUT_SHIFT_WINDOW_MS = 15_000;

/** Any of these may be the one that scrolls. */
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

/** Puts the rows back where they were in the window, and keeps them there while the page grows. */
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
  /** How far the visitor has scrolled since. */
  let moved = 0;
  let last = { scrolled: 0, drift: 0 };

  /** How far the rows stand below their place. One that has gone or got another day does not count. */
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
      // Where the rows have stood still, the step was the browser's own anchoring.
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
