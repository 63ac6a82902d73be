import { useLayoutEffect, useState } from "preact/hooks";
import { manager } from "../../locales/en/widgets.js";
import type { CurrentUser } from "../../protocol/types.js";
import { Messages } from "../components/notice.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { likelyCountry, useCountryName } from "./countries.js";
import { useSettings } from "./use-settings.js";

export function RegionPanel({ user }: { user: CurrentUser }) {
  const { language, locale, signal } = useWidget();
  const t = useTexts(manager);
  const countryName = useCountryName();
  const notice = useNotice();
  const [wanted, save] = useSettings(notice);
  const [regions, setRegions] = useState<string[]>([]);
  const options = regions
    .map((code) => [code, countryName(code)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, locale));

  useLayoutEffect(() => {
    notice.run(() => language.client.regions.list({ signal }).then(setRegions));
    // The link that opens this panel offers that country.
    const region = likelyCountry();
    if (region && !user.region) save({ region });
  }, []);

  return (
    <>
      <select
        part="input"
        aria-label={t("region")}
        value={wanted?.region ?? user.region ?? ""}
        onChange={({ currentTarget }) => save({ region: currentTarget.value })}
      >
        {options.map(([code, name]) => (
          <option value={code}>{name}</option>
        ))}
      </select>
      <Messages notice={notice} />
    </>
  );
}
