import type { Movie, Release } from "../../protocol/types.js";
import { useTranslator } from "../http/language.js";

export function TrailerLink({ movie: { trailer_url } }: { movie: Movie }) {
  const t = useTranslator();
  return trailer_url ? (
    <a class="link" href={trailer_url}>
      {t("feeds.trailer")}
    </a>
  ) : null;
}

/** A link to a release's tickets or shop. */
export function ReleaseLink({ release: { url, format } }: { release: Release }) {
  const t = useTranslator();
  return url ? (
    <a class="link" href={url}>
      {t(format === "theater" ? "feeds.tickets" : "feeds.shop")}
    </a>
  ) : null;
}
