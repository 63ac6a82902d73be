import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { DEFAULT_REGION } from "../../protocol/language/regions.js";
import { initiallyVisibleServices } from "../../protocol/services/own-services.js";
import type { Provider } from "../../protocol/types.js";
import type { UserRow } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import { Form } from "../http/components.js";
import { servicesIn } from "../providers/services.js";

const selectedServices = (db: Queries, userId: number): Promise<Provider[]> =>
  db
    .selectFrom("user_services")
    .innerJoin("services", "services.id", "service_id")
    .select(["services.id", "name", "logo_url"])
    .where("user_id", "=", userId)
    .orderBy("name")
    .execute();

const ServiceCheckboxes = ({
  services,
  selectedIds,
}: {
  services: Provider[];
  selectedIds: number[];
}) => (
  <div class="services">
    {services.map(({ id, name, logo_url }) => (
      <label>
        <input type="checkbox" name="services" value={id} checked={selectedIds.includes(id)} />
        {logo_url && <img src={logo_url} alt="" width="24" height="24" loading="lazy" />}
        <bdi translate="no">{name}</bdi>
      </label>
    ))}
  </div>
);

/**
 * Renders the form for choosing streaming services, or nothing if there are none to choose from.
 */
export async function servicesForm(c: Context, user: UserRow): Promise<Child> {
  const { t, database } = c.var;
  const serverRegion = await regionFor(database.read);
  const region = user.region ?? serverRegion ?? DEFAULT_REGION;
  const offered = await servicesIn(database.read, region);
  const selected = await selectedServices(database.read, user.id);
  const selectedIds = selected.map(({ id }) => id);
  // A service selected in another country needs a checkbox too, or the next save would drop it.
  const foreign = selected.filter(({ id }) => !offered.some((service) => service.id === id));
  const shown = [...initiallyVisibleServices(offered, selectedIds), ...foreign];
  if (shown.length === 0) return null;
  const { compare } = new Intl.Collator(t.language);
  const collapsed = offered
    .filter((service) => !shown.includes(service))
    .sort((a, b) => compare(a.name, b.name));
  const source = <a href="https://www.justwatch.com">JustWatch</a>;
  return (
    <>
      <h2 id="services">{t("services.heading")}</h2>
      <p class="quiet">{t("services.effect")}</p>
      <Form to="/account/services">
        <fieldset class="service-choice">
          <legend>{t("services.legend", { country: t.country(region) })}</legend>
          <ServiceCheckboxes services={shown} selectedIds={selectedIds} />
          {collapsed.length > 0 && (
            <details>
              <summary>{t("services.others", { count: collapsed.length })}</summary>
              <ServiceCheckboxes services={collapsed} selectedIds={selectedIds} />
            </details>
          )}
        </fieldset>
        <div class="actions">
          <button type="submit">{t("services.save")}</button>
          <small class="quiet">{t.parts("services.credit", { source })}</small>
        </div>
      </Form>
    </>
  );
}
