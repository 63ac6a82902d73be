import htm from "htm";
import { type ComponentChildren, h } from "preact";

/**
 * A browser that translates a page swaps its text nodes, and Preact would go on updating the old
 * ones. So text is set as `textContent`: keep it the only child of its element.
 */
export const element = (
  type: string,
  props: object | null,
  ...children: ComponentChildren[]
): ComponentChildren =>
  typeof children[0] === "string" && children.length === 1
    ? h(type, { ...props, textContent: children[0] })
    : h(type, { ...props }, ...children);

/** The build compiles each template to calls of `element`, and this is left out. */
export const html: (strings: TemplateStringsArray, ...values: unknown[]) => ComponentChildren =
  /* @__PURE__ */ htm.bind(element);

export const button = (
  text: string,
  onClick: (event: MouseEvent) => unknown,
  more?: object,
): ComponentChildren => element("button", { part: "button", onClick, ...more }, text);
