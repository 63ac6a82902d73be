import type { Context } from "hono";
import { renderTitledPage } from "../http/layout.js";
import { TmdbCredit } from "../tmdb/credit.js";

export function showCredits(c: Context) {
  const { t, viewer } = c.var;
  return renderTitledPage(
    c,
    { title: t("browse.credits"), viewer },
    <>
      <p>{t("browse.creditsExplained", { credit: t("feeds.credit") })}</p>
      <p>
        <TmdbCredit />
      </p>
    </>,
  );
}
