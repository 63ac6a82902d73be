import type { Ref } from "preact";
import { useState } from "preact/hooks";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useCountryName } from "../hooks/use-country-name.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

interface Props {
  value: string | null | undefined;
  onChoose(region: string): void;
  /** Reports a failure to load the countries. */
  notice: Notice;
  selectRef?: Ref<HTMLSelectElement>;
}

export function CountrySelect({ value, onChoose, notice, selectRef }: Props) {
  const { locale, language } = useWidget();
  const t = useTexts();
  const countryName = useCountryName();
  const [regions, setRegions] = useState(value ? [value] : []);
  useAbortableEffect(
    (signal) => notice.run(() => language.client.regions.list({ signal }).then(setRegions)),
    [],
  );
  const options = regions
    .map((code) => [code, countryName(code)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, locale));
  return (
    <select
      part="input"
      ref={selectRef}
      aria-label={t("region")}
      value={value ?? ""}
      onChange={({ currentTarget }) => onChoose(currentTarget.value)}
    >
      {options.map(([code, name]) => (
        <option value={code}>{name}</option>
      ))}
    </select>
  );
}
