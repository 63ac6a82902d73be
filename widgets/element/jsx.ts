// The build compiles the widgets' JSX to these two; see scripts/bundle.mjs.
import { type ComponentChildren, type ComponentType, h } from "preact";

export { Fragment } from "preact";

/**
 * A browser that translates a page swaps its text nodes, and Preact would go on updating the old
 * ones. So text is set as `textContent`: keep it the only child of its element.
 */
export function createElement(
  type: string | ComponentType,
  props: Record<string, unknown> | null,
  ...children: ComponentChildren[]
): ComponentChildren {
  if (typeof type !== "string") return h(type, props, ...children);
  const [text] = children;
  return typeof text === "string" && children.length === 1
    ? h(type, { ...props, textContent: text })
    : h(type, props, ...children);
}
