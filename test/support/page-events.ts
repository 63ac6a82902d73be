// Later events to wait for, before a test asserts that something did not happen. `tab` is a
// Playwright page, or a tab of any engine.

/** Resolves after a whole frame, in which the page's observers and scroll listeners have run. */
export const afterNextFrame = (tab) =>
  tab.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");

/**
 * After Back, the release browser pins the scroll position until a 500 ms timer fires, which it
 * starts once the page has loaded and shows its rows. Timers fire in order, so this one is later.
 */
export async function afterScrollIsUnpinned(tab) {
  await tab.evaluate(`new Promise((done) => {
    const start = () => setTimeout(done, 500);
    if (document.readyState === "complete") start();
    else addEventListener("load", start);
  })`);
  await afterNextFrame(tab);
}
