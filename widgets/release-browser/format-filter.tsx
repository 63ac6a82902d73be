import { useState } from "preact/hooks";
import { browser } from "../../locales/en/widgets.js";
import { Button } from "../components/button.js";
import { useTexts } from "../hooks/use-texts.js";
import type { Listing } from "./listing.js";

interface Props {
  initial: string;
  listing: Listing;
  onChoose(format: string): void;
}

const USUAL_FORMATS = ["theater", "digital", "dvd"];

/** A button for all formats, for each usual one, and for any other that a row has had. */
export function FormatFilter({ initial, listing, onChoose }: Props) {
  const t = useTexts(browser);
  const [known, setKnown] = useState(["", ...USUAL_FORMATS, initial]);
  const formats = [...new Set([...known, ...listing.rows.map((row) => row.format)])];

  function choose(format: string): void {
    setKnown(formats);
    onChoose(format);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: pages style this part, and a fieldset has looks of its own
    <div part="filter" role="group" aria-label={t("formats")}>
      {formats.map((format) => (
        <Button
          key={format}
          aria-pressed={format === listing.format}
          onClick={() => choose(format)}
        >
          {format ? t.format({ format }) : t("allFormats")}
        </Button>
      ))}
    </div>
  );
}
