// The entry of /widgets/standalone.js: all that a page with no build step needs, on one Preact.
export { html } from "htm/preact";
export { render } from "preact";
export * from "preact/hooks";
export * from "../sdk/index.js";
export * from "./index.js";
