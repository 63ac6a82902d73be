import { isStateOf } from "../../protocol/releases/film-state.js";
import type { Day, FilmState } from "../../protocol/types.js";
import { useCountryName } from "./use-country-name.js";
import { useDateFormat } from "./use-date-format.js";
import { useRegion } from "./use-region.js";
import { useTexts } from "./use-texts.js";

type Next = { released_on: Day; format: string; note?: string | null };

/** Returns a function that describes a film's next release. */
export function useNextRelease(): (next: Next, state: FilmState | undefined) => string {
  const t = useTexts();
  const formatDate = useDateFormat();
  return (next, state) => {
    const release = `${formatDate(next.released_on)} · ${t.format(next)}`;
    // Label the date, since beside "In cinemas now" it would look like the cinema date.
    return state && !isStateOf(state, next.released_on) ? t("nextRelease", { release }) : release;
  };
}

/** Returns a function that says that a film has no date, and names its first in another country. */
export function useNoDate(): (state: FilmState | undefined, namesCountry: boolean) => string {
  const t = useTexts();
  const formatDate = useDateFormat();
  const countryName = useCountryName();
  const region = useRegion();
  return (state, namesCountry) => {
    const { day, region: other } = state?.elsewhere ?? {};
    const none =
      region && (namesCountry || other)
        ? t("noDateIn", { country: countryName(region) })
        : t("noDate");
    if (!day || !other) return none;
    return `${none} · ${t("firstElsewhere", { day: formatDate(day), country: countryName(other) })}`;
  };
}
