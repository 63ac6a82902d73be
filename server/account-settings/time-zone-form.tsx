import { Form, Select } from "../http/components.js";
import { useTranslator } from "../http/language.js";

/** `Intl.supportedValuesOf` omits UTC. */
const ZONES = [...Intl.supportedValuesOf("timeZone"), "UTC"];

const cityOf = (zone: string): string => zone.replace(/.*\//, "").replaceAll("_", " ");

/** The time zone form. A zone can't be unset, because the next widget would fill it in again. */
export function TimeZoneForm({ zone }: { zone: string | null }) {
  const t = useTranslator();
  // The user's zone may be an alias that is not in the list.
  const zones = [...ZONES, ...(zone ? [zone] : [])].sort((a, b) =>
    cityOf(a).localeCompare(cityOf(b)),
  );
  const options = {
    ...(!zone && { "": t("zones.unset") }),
    ...Object.fromEntries(zones.map((each) => [each, cityOf(each)])),
  };
  return (
    <>
      <h2>{t("zones.heading")}</h2>
      <p class="quiet">{t("zones.effect")}</p>
      <Form to="/account/time_zone" class="inline">
        <Select label={t("zones.label")} name="time_zone" value={zone ?? ""} options={options} />
        <button type="submit">{t("zones.save")}</button>
      </Form>
    </>
  );
}
