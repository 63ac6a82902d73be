import { usePageUrl } from "../hooks/use-page-url.js";
import { useTexts } from "../hooks/use-texts.js";

/** The attribution that TMDB's terms require wherever its data is shown. */
export function TmdbCredit() {
  const pageUrl = usePageUrl();
  const t = useTexts();
  return (
    <p part="credit">
      <a href={pageUrl("credits")}>{t("credit")}</a>
    </p>
  );
}
