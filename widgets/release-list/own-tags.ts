export type Tag = HTMLScriptElement & { hasMovielist?: boolean };

const LIST_FILE = /(releases|\d.notifications)\.js/;

/**
 * Returns the script tags that are running this script. If there are none, as under eval, returns a
 * detached placeholder.
 */
export function ownTags(): Tag[] {
  const running = document.currentScript as Tag | null;
  const { stack } = new Error();
  // jQuery runs a same-origin script as inline text, so its tag is found by file name.
  const unclaimed = [...document.scripts].filter(
    ({ src, hasMovielist }: Tag) =>
      !hasMovielist &&
      (running?.text
        ? src.includes(location.host) && LIST_FILE.test(src)
        : // Safari's stack traces omit a URL's query string.
          src && [src, src.split("?")[0]].some((url) => stack?.includes(`${url}:`))),
  );
  // A module has no currentScript, and runs only once for all tags with the same URL.
  if (!running) {
    const tags: Tag[] = unclaimed.filter(({ src }) => src === unclaimed[0]?.src);
    for (const tag of tags) tag.hasMovielist = tag.type === "module";
    return tags[0] ? tags : [document.createElement("script")];
  }
  // jQuery leaves the original tag in place, and runs a copy of it in the head.
  const isCopy = running.matches("head :not([data-target])");
  const tag: Tag = (isCopy && unclaimed.find((each) => each.closest("body"))) || running;
  tag.hasMovielist = true;
  return [tag];
}
