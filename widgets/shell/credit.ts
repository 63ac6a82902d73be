import type { ComponentChildren } from "preact";
import { html } from "./html.js";
import type { Shell } from "./shell.js";

/** TMDB's terms ask for this wherever its data shows. */
export const tmdbCredit = ({ say }: Shell): ComponentChildren =>
  html`<p part="credit"><a href="https://www.themoviedb.org">${say("credit")}</a></p>`;
