import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { listReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { loadRowFacts, ReleaseRow } from "./film-rows.js";

/** Stands in for an empty list. If only other countries have dates, shows the first of them. */
export async function noReleases(c: Context, filter: ReleaseFilter): Promise<Child> {
  const { t, database } = c.var;
  const { region, ...everywhere } = filter;
  const [first] = await listReleases(database.read, everywhere, { offset: 0, limit: 1 });
  if (!region || !first?.region || first.region === region)
    return <p class="quiet">{t("feeds.noRelease")}</p>;
  return (
    <>
      <p class="quiet">{t("browse.noReleaseIn", { country: t.country(region) })}</p>
      <ul class="rows">
        <ReleaseRow release={first} facts={await loadRowFacts(c, [first.movie], undefined)} />
      </ul>
    </>
  );
}
