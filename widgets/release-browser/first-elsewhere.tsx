import { useState } from "preact/hooks";
import type { Release } from "../../sdk/index.js";
import { Title } from "../components/title.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Listing } from "./listing.js";

/** For a country that has no releases, names the first release in any other country. */
export function FirstElsewhere({ listing: { format, region } }: { listing: Listing }) {
  const { client } = useWidget().language;
  const t = useTexts();
  const formatDate = useDateFormat();
  const countryName = useCountryName();
  const [first, setFirst] = useState<Release>();
  useAbortableEffect(
    (signal) =>
      client.releases.list({ format: format || undefined, region: "all", limit: 1, signal }).then(
        ([release]) => setFirst(release),
        // The list has already said that it is empty, and this only adds a hint.
        () => setFirst(undefined),
      ),
    [format],
  );
  if (!region || !first?.region) return null;
  const elsewhere = { day: formatDate(first.released_on), country: countryName(first.region) };
  return (
    <p part="note">
      {`${t("noDateIn", { country: countryName(region) })} · `}
      <Title name={first.movie.title} />
      {` · ${t("firstElsewhere", elsewhere)}`}
    </p>
  );
}
