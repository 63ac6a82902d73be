import { browser } from "../../locales/en/widgets.js";
import { Button } from "../components/button.js";
import { useTexts } from "../hooks/use-texts.js";
import type { Listing } from "./listing.js";

interface Props {
  listing: Listing;
  onChoose(format: string): void;
}

/** A button for all formats, and for each that has a release. */
export function FormatFilter({ listing, onChoose }: Props) {
  const t = useTexts(browser);
  const formats = [...new Set(["", ...(listing.formats ?? []), listing.format])];

  return (
    // biome-ignore lint/a11y/useSemanticElements: pages style this part, and a fieldset has looks of its own
    <div part="filter" role="group" aria-label={t("formats")}>
      {formats.map((format) => (
        <Button
          key={format}
          aria-pressed={format === listing.format}
          onClick={() => onChoose(format)}
        >
          {format ? t.format({ format }) : t("allFormats")}
        </Button>
      ))}
    </div>
  );
}
