/** Any of these may be the one that scrolls. */
function ancestorsOf(element: Element): Element[] {
  const root = element.getRootNode();
  const parent = element.parentElement ?? (root instanceof ShadowRoot ? root.host : null);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export const readScrolls = (host: Element): number[] =>
  ancestorsOf(host).map(({ scrollTop }) => scrollTop);

/** How long after the page's load an autofocus or a late layout may still move it. */
const SETTLING = 500;

/** Scrolls there, and holds the place until the page has settled or the visitor takes over. */
export function restoreScrolls(host: Element, scrolls: number[], unmounted: AbortSignal): void {
  const holding = new AbortController();
  const { signal } = holding;
  const release = (): void => holding.abort();
  function apply(): void {
    if (signal.aborted) return;
    ancestorsOf(host).forEach((element, index) => {
      element.scroll({ top: scrolls[index] ?? 0, behavior: "instant" });
    });
  }
  function onLoad(): void {
    apply();
    setTimeout(release, SETTLING);
  }

  const listen = (type: string, listener: (event: Event) => void): void =>
    window.addEventListener(type, listener, { signal, capture: true, passive: true });
  for (const type of ["wheel", "pointerdown", "keydown"]) listen(type, release);
  // The browser scrolls to a focused element after this event.
  listen("focusin", ({ target }) => (target === host ? release() : requestAnimationFrame(apply)));
  unmounted.addEventListener("abort", release, { signal });
  apply();
  if (document.readyState === "complete") onLoad();
  else window.addEventListener("load", onLoad, { signal });
}
