"use client";

import type {} from "movielist/widgets";
import "movielist/widgets/elements.js";
import { useEffect, useRef, useState } from "react";
import { site } from "./movielist";

export function Manager() {
  const ref = useRef<HTMLElement>(null);
  const [status, setStatus] = useState("");
  useEffect(() => {
    const element = ref.current;
    const onChange = ({ detail }: HTMLElementEventMap["movielist:change"]) =>
      setStatus(`The last event had ${detail.interests.length} films.`);
    element?.addEventListener("movielist:change", onChange);
    setStatus("Listening for changes.");
    return () => element?.removeEventListener("movielist:change", onChange);
  }, []);
  return (
    <div>
      <movielist-interests ref={ref} site={site} />
      <p>{status}</p>
    </div>
  );
}
