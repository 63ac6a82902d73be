import { CREDIT_TEXT } from "../../protocol/release-list/release-script.js";
import { create } from "./build-list.js";

/**
 * Appends the credit line. Call this after the list is written, because a strict CSP blocks style
 * attributes in markup.
 */
export function addCredit(list: Element, url: string | undefined, text = CREDIT_TEXT): void {
  if (!url) return;
  const link = create("a", text);
  const line = list.appendChild(create("li", link));
  link.setAttribute("href", url);
  line.className = "movielist-credit";
  line.style.display = "block";
}
