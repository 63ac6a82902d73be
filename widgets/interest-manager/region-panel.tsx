import { CountrySelect } from "../components/country-select.js";
import { Messages } from "../components/notice.js";
import { useNotice } from "../hooks/use-notice.js";
import { useSettings } from "./use-settings.js";

export function RegionPanel({ country }: { country?: string | null }) {
  const notice = useNotice();
  const [pending, save] = useSettings(notice);
  return (
    <>
      <CountrySelect
        notice={notice}
        value={pending?.region ?? country}
        onChoose={(region) => save({ region })}
      />
      <Messages notice={notice} />
    </>
  );
}
