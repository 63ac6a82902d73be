export function applyStyles(
  host: HTMLElement,
  root: ShadowRoot,
  styles: string,
  signal: AbortSignal,
): void {
  // Unlike a style element, a constructed sheet is allowed by a CSP that forbids inline styles.
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [sheet];

  // Some pages hide `:empty` elements, and a shadow root does not count as content. A permanent
  // child would break React's hydration, so use a temporary child to detect such a rule, and
  // override it.
  function update(): void {
    if (signal.aborted) return;
    // jsdom has no replaceSync, and needs no styles.
    sheet.replaceSync?.(styles);
    const style = getComputedStyle(host);
    if (style.display !== "none" || host.firstChild) return;
    const child = host.appendChild(document.createElement("span"));
    if (style.display !== "none")
      sheet.insertRule(":host(:not([hidden])){display:block!important}");
    child.remove();
  }

  update();
  // The page's styles may not have loaded yet, and a class change may hide or show the element.
  window.addEventListener("load", update, { signal });
  new MutationObserver(update).observe(host, { attributes: true });
}
