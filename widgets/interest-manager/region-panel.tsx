import { useLayoutEffect } from "preact/hooks";
import type { CurrentUser } from "../../protocol/types.js";
import { likelyCountry } from "../account/guest-region.js";
import { CountrySelect } from "../components/country-select.js";
import { Messages } from "../components/notice.js";
import { useNotice } from "../hooks/use-notice.js";
import { useSettings } from "./use-settings.js";

export function RegionPanel({ user }: { user: CurrentUser }) {
  const notice = useNotice();
  const [wanted, save] = useSettings(notice);

  useLayoutEffect(() => {
    // The link that opens this panel offers that country.
    const region = likelyCountry();
    if (region && !user.region) save({ region });
  }, []);

  return (
    <>
      <CountrySelect
        notice={notice}
        value={wanted?.region ?? user.region}
        onChoose={(region) => save({ region })}
      />
      <Messages notice={notice} />
    </>
  );
}
