import { useLayoutEffect, useRef } from "preact/hooks";
import { requireSiteUrl } from "./site.js";
import type { Options, Widget } from "./widget.js";

/**
 * Mounts a widget in a new child of `element`, because a shadow root can never be detached. Returns
 * the function that unmounts it.
 */
export function mount(widget: Widget, element: Element, options: Options): () => void {
  const host = document.createElement("div");
  host.className = widget.tag;
  element.append(host);
  try {
    const stop = widget.start(host, { ...options, site: requireSiteUrl(options.site) });
    return () => {
      stop();
      host.remove();
    };
  } catch (error) {
    host.remove();
    throw error;
  }
}

/** Mounts a widget, and remounts it when its options change. Renders an empty div on a server. */
export function MountedWidget({ widget, options }: { widget: Widget; options: Options }) {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (container.current) return mount(widget, container.current, options);
    // Compare by value, since `texts` is usually an object literal that is new on each render.
  }, [widget, JSON.stringify(options)]);
  return <div ref={container} />;
}
