import type { PropsWithChildren } from "hono/jsx";
import { subscriptionUrls } from "../../protocol/releases/calendar-links.js";
import { useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";

interface Props extends PropsWithChildren {
  /** The calendar's path on this site. */
  path: string;
  name: string;
}

/** Every way to subscribe to a calendar. `children` are further links. */
export function Subscription({ path, name, children }: Props) {
  const t = useTranslator();
  const url = useSite().url + path;
  const { webcal, google, outlook } = subscriptionUrls(url, name);
  return (
    <>
      <p class="actions">
        <span class="quiet">{t("browse.subscribe")}</span>
        <a href={webcal}>{t("browse.calendar")}</a>
        <a href={google}>{t("film.google")}</a>
        <a href={outlook}>{t("film.outlook")}</a>
        {children}
      </p>
      <p class="quiet">
        {t("browse.calendarAddress")}{" "}
        <code class="secret" dir="ltr">
          {url}
        </code>
      </p>
    </>
  );
}
