import htm from "htm";
import { type ComponentChildren, h } from "preact";

/**
 * A browser that translates a page swaps its text nodes, and Preact would go on updating the old
 * ones. So text is set as `textContent`: keep it the only child of its element.
 */
export const html: (strings: TemplateStringsArray, ...values: unknown[]) => ComponentChildren =
  htm.bind((type: string, props: Record<string, unknown>, ...children: ComponentChildren[]) =>
    typeof children[0] === "string" && children.length === 1
      ? h(type, { ...props, textContent: children[0] })
      : h(type, props, ...children),
  );

export const button = (
  text: string,
  onClick: (event: MouseEvent) => unknown,
  more?: object,
): ComponentChildren => html`<button part="button" onClick=${onClick} ...${more}>${text}</button>`;
