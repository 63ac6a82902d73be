import { create, withAttributes } from "./build-list.js";

export const POSTER_CLASS = "movielist-poster";

const IMAGE = {
  alt: "",
  width: "40",
  height: "60",
  loading: "lazy",
  referrerpolicy: "no-referrer",
};

/** Creates a poster box, which is empty if the film has no image. */
export function createPoster(src: string | null | undefined): HTMLElement {
  const box = withAttributes(create("span"), { class: POSTER_CLASS });
  if (src) box.append(withAttributes(create("img"), { ...IMAGE, src }));
  return box;
}

/** Removes images that fail to load, leaving the empty box instead of a broken-image icon. */
export function dropBrokenPosters(list: Element): void {
  for (const image of list.querySelectorAll("img")) image.onerror = () => image.remove();
}
