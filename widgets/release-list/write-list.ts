interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

interface Policy {
  createHTML(markup: string): string;
}

declare const self: { trustedTypes?: TrustedTypes };

/**
 * Inserts the list with document.write if the parser appears to be paused at the tag, and returns
 * the inserted element. This needs a tag with a `src`, because a write from an inline script can
 * wipe the page.
 */
export function writeList(tag: Element, list: Element): Element | null | undefined {
  // Inside a paragraph or a table, the parser would move the list elsewhere.
  const isPlain =
    tag === document.currentScript && tag.matches("body [src]:not([async],[defer],p *,table *)");
  if (!isPlain || tag.nextSibling || document.readyState !== "loading") return;
  try {
    const rules: Policy = { createHTML: () => list.outerHTML };
    document.write((self.trustedTypes?.createPolicy("movielist", rules) ?? rules).createHTML(""));
  } catch {
    // XHTML has no document.write, and a page may forbid our Trusted Types policy.
  }
  return tag.nextElementSibling;
}
