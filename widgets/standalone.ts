// Entry point of /widgets/standalone.js: everything that a page without a build step needs, sharing
// one copy of Preact.
export { html } from "htm/preact";
export { render } from "preact";
export * from "preact/hooks";
export * from "../sdk/index.js";
export * from "./index.js";
