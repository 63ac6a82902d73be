import { browser } from "../../locales/en/widgets.js";
import { Button } from "../components/button.js";
import { useTexts } from "../hooks/use-texts.js";
import type { Listing } from "./listing.js";

interface Props {
  listing: Listing;
  onChoose(format: string): void;
}

/** Shows an "all formats" button, and a button for each format that has a release. */
export function FormatFilter({ listing, onChoose }: Props) {
  const t = useTexts(browser);
  const formats = [...new Set(["", ...(listing.formats ?? []), listing.format])];

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would add default styles to this part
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
