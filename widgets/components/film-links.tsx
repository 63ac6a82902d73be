import { useTexts } from "../hooks/use-texts.js";
import { OutsideLink } from "./outside-link.js";

interface Props {
  runtime?: number | null;
  trailer?: string | null;
  release?: { format: string; url?: string | null } | null;
  tabIndex?: number;
}

/** Shows a film's runtime, its trailer link, and its release's ticket or shop link. */
export function FilmLinks({ runtime, trailer, release, tabIndex }: Props) {
  const t = useTexts();
  return (
    <>
      {!!runtime && <span part="runtime">{t("runtime", { minutes: runtime })}</span>}
      {trailer && (
        <OutsideLink url={trailer} tabIndex={tabIndex}>
          {t("trailer")}
        </OutsideLink>
      )}
      {release?.url && (
        <OutsideLink url={release.url} tabIndex={tabIndex}>
          {t(release.format === "theater" ? "tickets" : "shop")}
        </OutsideLink>
      )}
    </>
  );
}
