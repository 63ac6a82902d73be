import { usePageAddress } from "../hooks/use-page-address.js";
import { useTexts } from "../hooks/use-texts.js";

/** TMDB's terms ask for this wherever its data shows. */
export function TmdbCredit() {
  const pageAt = usePageAddress();
  const t = useTexts();
  return (
    <p part="credit">
      <a href={pageAt("credits")}>{t("credit")}</a>
    </p>
  );
}
