// The build compiles the widgets' JSX to these two exports; see scripts/bundle.mjs.
import { type ComponentChildren, type ComponentType, h } from "preact";

export { Fragment } from "preact";

/**
 * Like Preact's `h`, but sets a lone text child as `textContent`. Browser page translation replaces
 * text nodes, and Preact would keep updating the detached ones. For this to work, text must be the
 * only child of its element.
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
