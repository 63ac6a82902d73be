import { create, withAttributes } from "./build-list.js";

export const POSTER_CLASS = "movielist-poster";

const IMAGE = {
  alt: "",
  width: "40",
  height: "60",
  loading: "lazy",
  referrerpolicy: "no-referrer",
};

/** A box, with the image in it if the film has one. */
export function createPoster(src: string | null | undefined): HTMLElement {
  const box = withAttributes(create("span"), { class: POSTER_CLASS });
  if (src) box.append(withAttributes(create("img"), { ...IMAGE, src }));
  return box;
}

/** Leaves the empty box, in place of a browser's sign for a broken image. */
export function dropBrokenPosters(list: Element): void {
  for (const image of list.querySelectorAll("img")) image.onerror = () => image.remove();
}
