import { usePageUrl } from "../hooks/use-page-address.js";
import { useTexts } from "../hooks/use-texts.js";

/** TMDB's terms ask for this wherever its data shows. */
export function TmdbCredit() {
  const pageUrl = usePageUrl();
  const t = useTexts();
  return (
    <p part="credit">
      <a href={pageUrl("credits")}>{t("credit")}</a>
    </p>
  );
}
