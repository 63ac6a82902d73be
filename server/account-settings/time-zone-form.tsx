import { Form, Select } from "../http/components.js";
import { useTranslator } from "../http/language.js";

/** The runtime's list lacks UTC. */
const ZONES = [...Intl.supportedValuesOf("timeZone"), "UTC"];

const zoneLabel = (zone: string): string => zone.replaceAll("_", " ");

/** There is no way back to none, since the next widget would fill it again. */
export function TimeZoneForm({ zone }: { zone: string | null }) {
  const t = useTranslator();
  // A user's own may be another name of a listed zone.
  const zones = zone ? [...ZONES, zone].sort() : ZONES;
  const options = {
    ...(!zone && { "": t("zones.unset") }),
    ...Object.fromEntries(zones.map((each) => [each, zoneLabel(each)])),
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
