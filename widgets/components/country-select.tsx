import type { Ref } from "preact";
import { allRegions } from "../../protocol/regions.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

interface Props {
  value: string | null | undefined;
  onChoose(region: string): void;
  selectRef?: Ref<HTMLSelectElement>;
}

export function CountrySelect({ value, onChoose, selectRef }: Props) {
  const { locale } = useWidget();
  const t = useTexts();
  const countryName = useCountryName();
  const options = allRegions()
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
