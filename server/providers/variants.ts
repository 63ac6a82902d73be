// TMDB has a separate entry for each tier of a service and for each store that resells it, and does
// not link them. This module groups them by name.

const SOLD_THROUGH =
  / (?:(?:Ama?zon|Apple TV|Roku Premium) Channels?|Apple TV|on U-Next|bei Canal\+)$/i;
const WITH_ADS = / (?:(?:Basic|Standard|Free) )?with Ads$/i;
const TIER = / (?:Premium Plus|Premium|Essential|Basic|Standard|Free)$|(?<=^Netflix) Kids$/i;

const tidy = (name: string): string => name.replace(/\s+/g, " ").trim();

/**
 * Returns a variant's service name: "MGM+ Amazon Channel" becomes "MGM+". The tier is kept, because
 * it is part of some services' names.
 */
export const serviceName = (variant: string): string =>
  tidy(variant).replace(SOLD_THROUGH, "").replace(WITH_ADS, "");

/** Returns a key that is the same for all variants of a service. */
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

/**
 * Returns a service's name and logo, taken from its plainest variant. Resold channels rank last,
 * because their logos include the store's.
 */
export function nameAndLogo(first: Named, ...others: Named[]): Named {
  const [plainest = first] = [first, ...others].sort(
    (a, b) => isResold(a) - isResold(b) || a.name.length - b.name.length,
  );
  return { name: serviceName(plainest.name), logo_url: plainest.logo_url };
}
