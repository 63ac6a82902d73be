export type Tag = HTMLScriptElement & { hasMovielist?: boolean };

const LIST_FILE = /(releases|\d.notifications)\.js/;

/** The tags that are running this script. Where there is none, as under eval, a loose stand-in. */
export function ownTags(): Tag[] {
  const running = document.currentScript as Tag | null;
  const { stack } = new Error();
  // jQuery runs a file from the page's own origin as inline text.
  const unclaimed = [...document.scripts].filter(
    ({ src, hasMovielist }: Tag) =>
      !hasMovielist &&
      (running?.text
        ? src.includes(location.host) && LIST_FILE.test(src)
        : // Safari's stacks leave out an address's query.
          src && [src, src.split("?")[0]].some((url) => stack?.includes(`${url}:`))),
  );
  // A module has no currentScript, and runs once for all tags with its address.
  if (!running) {
    const tags: Tag[] = unclaimed.filter(({ src }) => src === unclaimed[0]?.src);
    for (const tag of tags) tag.hasMovielist = tag.type === "module";
    return tags[0] ? tags : [document.createElement("script")];
  }
  // jQuery leaves the tag where it was put, and runs a copy of it in the head.
  const isCopy = running.matches("head :not([data-target])");
  const tag: Tag = (isCopy && unclaimed.find((each) => each.closest("body"))) || running;
  tag.hasMovielist = true;
  return [tag];
}
