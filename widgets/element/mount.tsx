import { useLayoutEffect, useRef } from "preact/hooks";
import { type Options, renderWidget, type Widget } from "./render-widget.js";
import { requireSiteUrl } from "./site.js";

/** A shadow root can't be taken off again, so the widget gets an element of its own. */
export function mount(widget: Widget, element: Element, options: Options): () => void {
  const host = document.createElement("div");
  host.className = widget.tag;
  element.append(host);
  try {
    const stop = renderWidget(widget, host, { ...options, site: requireSiteUrl(options.site) });
    return () => {
      stop();
      host.remove();
    };
  } catch (error) {
    host.remove();
    throw error;
  }
}

/** On a server it renders an empty element. In a browser it starts anew when its options change. */
export function MountedWidget({ widget, options }: { widget: Widget; options: Options }) {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (container.current) return mount(widget, container.current, options);
    // By value, since `texts` is mostly an object literal, and so a new object on each render.
  }, [widget, JSON.stringify(options)]);
  return <div ref={container} />;
}
