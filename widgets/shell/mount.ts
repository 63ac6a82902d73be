import { Component, type ComponentChildren, type ComponentType, createRef, h } from "preact";
import { runWidget, type Widget, type WidgetOptions } from "./shell.js";

/** A shadow root can't be taken off again, so the widget gets an element of its own. */
export function mount<Texts, Options extends WidgetOptions<Texts>>(
  widget: Widget<Texts, Options>,
  element: Element,
  options: Options,
): () => void {
  const host = document.createElement("div");
  host.className = widget.tag;
  element.append(host);
  try {
    const stop = runWidget(widget, host, options);
    return () => {
      stop();
      host.parentNode?.removeChild(host);
    };
  } catch (error) {
    host.remove();
    throw error;
  }
}

/** On a server it renders an empty element. In a browser it starts anew when its options change. */
export function componentFor<Texts, Options extends WidgetOptions<Texts>>(
  widget: Widget<Texts, Options>,
): ComponentType<Options> {
  const describe = ({ site, locale, texts, ...others }: Options): string =>
    JSON.stringify([site, locale, texts, Reflect.get(others, "format")]);

  return class extends Component<Options> {
    readonly #container = createRef<HTMLDivElement>();
    #unmount?: () => void;

    override componentDidMount(): void {
      const container = this.#container.current;
      if (container) this.#unmount = mount(widget, container, this.props);
    }

    override componentDidUpdate(previous: Options): void {
      if (describe(previous) === describe(this.props)) return;
      this.componentWillUnmount();
      this.componentDidMount();
    }

    override componentWillUnmount(): void {
      this.#unmount?.();
    }

    render(): ComponentChildren {
      return h("div", { ref: this.#container });
    }
  };
}
