import type { Context } from "hono";
import type { Child } from "hono/jsx";
import type { ListRegion } from "../../protocol/release-list/look-list.js";
import { loadRowFacts, ReleaseRow } from "./film-rows.js";

/** Stands in for an empty list. If only other countries have dates, shows the first of them. */
export async function noReleases(c: Context, list: ListRegion): Promise<Child> {
  const { t } = c.var;
  const { region, firstElsewhere: first } = list;
  if (!region || !first) return <p class="quiet">{t("feeds.noRelease")}</p>;
  return (
    <>
      <p class="quiet">{t("browse.noReleaseIn", { country: t.country(region) })}</p>
      <ul class="rows">
        <ReleaseRow release={first} facts={await loadRowFacts(c, [first.movie], undefined)} />
      </ul>
    </>
  );
}
