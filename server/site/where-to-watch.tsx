import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { DEFAULT_REGION } from "../../protocol/language/regions.js";
import { ownServicesFirst } from "../../protocol/services/own-services.js";
import { OFFER_KINDS } from "../../protocol/services/providers.js";
import { Link } from "../http/components.js";
import { homeRegion } from "../http/reader-region.js";
import { providersOf } from "../providers/offers.js";
import { servicesOf } from "../providers/user-services.js";

/** Renders the film's streaming, rental and purchase offers, or null if the country has none. */
export async function whereToWatch(
  c: Context,
  movieId: number,
  shownRegion: string | undefined,
): Promise<Child> {
  const { database, viewer, t } = c.var;
  // When the page shows dates for all countries, offers are still for the reader's country.
  const region = shownRegion ?? (await homeRegion(c)) ?? DEFAULT_REGION;
  const providers = (await providersOf(database.read, [movieId], region)).get(movieId);
  if (!providers) return null;
  const ownIds = viewer ? await servicesOf(database.read, viewer.id) : [];
  const source = <a href="https://www.justwatch.com">JustWatch</a>;
  return (
    <section class="offers">
      <h2>{t("services.whereToWatch", { country: t.country(region) })}</h2>
      <dl>
        {OFFER_KINDS.filter((kind) => providers[kind].length > 0).map((kind) => (
          <div>
            <dt>{t(`services.${kind}`)}</dt>
            {ownServicesFirst(providers[kind], ownIds).map(({ id, name, logo_url }) => (
              <dd>
                {logo_url && <img src={logo_url} alt="" width="24" height="24" loading="lazy" />}
                <bdi translate="no">{name}</bdi>
                {/* A subscription does not cover the service's rentals or purchases. */}
                {kind === "stream" && ownIds.includes(id) && <small>{t("services.own")}</small>}
              </dd>
            ))}
          </div>
        ))}
      </dl>
      <p class="actions">
        {providers.link && <a href={providers.link}>{t("services.allOffers")}</a>}
        <span class="quiet">{t.parts("services.credit", { source })}</span>
        {viewer && <Link to="/account#services">{t("services.choose")}</Link>}
      </p>
    </section>
  );
}
