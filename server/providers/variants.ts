// TMDB has an entry for each tier of a service and for each shop that sells it, and does not say
// which belong together. Their names do.

const SOLD_THROUGH =
  / (?:(?:Ama?zon|Apple TV|Roku Premium) Channels?|Apple TV|on U-Next|bei Canal\+)$/i;
const WITH_ADS = / (?:(?:Basic|Standard|Free) )?with Ads$/i;
const TIER = / (?:Premium Plus|Premium|Essential|Basic|Standard|Free)$|(?<=^Netflix) Kids$/i;

const tidy = (name: string): string => name.replace(/\s+/g, " ").trim();

/** "MGM+ Amazon Channel" is "MGM+". A tier stays, since some services have no name without one. */
export const serviceName = (variant: string): string =>
  tidy(variant).replace(SOLD_THROUGH, "").replace(WITH_ADS, "");

/** The same for all variants of a service. */
export const serviceKey = (variant: string): string =>
  serviceName(variant)
    .replace(TIER, "")
    .toLowerCase()
    .replaceAll("+", "plus")
    .replace(/[^\p{L}\p{N}]/gu, "");

interface Named {
  name: string;
  logo_url: string | null;
}

const isResold = ({ name }: Named): number => Number(SOLD_THROUGH.test(tidy(name)));

/** A service takes its name and logo from its plainest variant. A channel's logo has the shop's in it. */
export function nameAndLogo(first: Named, ...others: Named[]): Named {
  const [plainest = first] = [first, ...others].sort(
    (a, b) => isResold(a) - isResold(b) || a.name.length - b.name.length,
  );
  return { name: serviceName(plainest.name), logo_url: plainest.logo_url };
}
