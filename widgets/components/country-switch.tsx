import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useCountryName } from "../hooks/use-country-name.js";
import type { Notice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { Button } from "./button.js";
import { CountrySelect } from "./country-select.js";

interface Props {
  /** The country of the dates shown, used when the user has no region and the server chose one. */
  shown?: string | null;
  notice: Notice;
}

/** Shows the country of the dates. The visitor can change it, unless the page has set `region`. */
export function CountrySwitch({ shown, notice }: Props) {
  const { account, region: fixed } = useWidget();
  const t = useTexts();
  const countryName = useCountryName();
  const region = useRegion() ?? shown;
  const [isOpen, setIsOpen] = useState(false);
  const select = useRef<HTMLSelectElement>(null);
  useLayoutEffect(() => select.current?.focus(), [isOpen]);

  if (isOpen)
    return (
      <CountrySelect
        value={region}
        selectRef={select}
        notice={notice}
        onChoose={(code) => notice.run(() => account.saveRegion(code))}
      />
    );
  if (!region)
    return (
      <Button part="link" onClick={() => setIsOpen(true)}>
        {t("region")}
      </Button>
    );
  const country = countryName(region);
  if (fixed) return <span>{t("datesFor", { country })}</span>;
  return (
    <Button part="link" aria-label={t("changeRegion", { country })} onClick={() => setIsOpen(true)}>
      {t("datesFor", { country })}
    </Button>
  );
}
