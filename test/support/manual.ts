import { readProjectFile } from "./files.js";

/** Returns a page's code blocks in one language, without the indentation of a numbered step. */
export const blocksIn = (page, language) =>
  [
    ...readProjectFile(page).matchAll(new RegExp(`^( *)\`\`\`${language}\n(.*?)^ *\`\`\``, "gms")),
  ].map(([, indent, code]) => code.replace(new RegExp(`^${indent}`, "gm"), ""));
