import { CREDIT_TEXT } from "../../protocol/release-list/release-script.js";
import { create } from "./build-list.js";

/** Added after writing, since a strict CSP refuses a style attribute in markup. */
export function addCredit(list: Element, url: string | undefined, text = CREDIT_TEXT): void {
  if (!url) return;
  const link = create("a", text);
  const line = list.appendChild(create("li", link));
  link.setAttribute("href", url);
  line.className = "movielist-credit";
  line.style.display = "block";
}
