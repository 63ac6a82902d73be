import { CREDIT_TEXT } from "../../protocol/release-list/release-script.js";
import { create } from "./build-list.js";

/** Added after writing, since a strict CSP refuses a style attribute in markup. */
export function addCredit(list: Element, address: string | undefined, text = CREDIT_TEXT): void {
  if (!address) return;
  const link = create("a", text);
  const line = list.appendChild(create("li", link));
  link.setAttribute("href", address);
  line.className = "movielist-credit";
  line.style.display = "block";
}
