import type { Context } from "hono";
import { renderPage } from "../http/layout.js";
import { TmdbCredit } from "../tmdb/credit.js";

export function showCredits(c: Context) {
  const { t, viewer } = c.var;
  return renderPage(
    c,
    { title: t("browse.credits"), viewer },
    <>
      <h1>{t("browse.credits")}</h1>
      <p>{t("browse.creditsExplained", { credit: t("feeds.credit") })}</p>
      <p>
        <TmdbCredit />
      </p>
    </>,
  );
}
