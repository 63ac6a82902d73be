import { useAccountState } from "../hooks/use-account.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { SubscribeLinks } from "./subscribe-links.js";

/** Tells the user how they will be alerted, or that they won't be, with a link to set alerts up. */
export function AlertNote({ isOut = false, isList = false }) {
  const { site } = useWidget();
  const { user, server } = useAccountState();
  const t = useTexts();
  const pageUrl = usePageUrl();
  if (!user || !server) return null;
  if (user.has_alerts && isOut)
    return <p part="note">{t(isList ? "willTellAllOut" : "willTellOut")}</p>;
  if (user.has_alerts)
    return <p part="note">{t(user.has_email_alerts ? "willEmail" : "willPost")}</p>;
  const calendar = `${site}/user/${user.id}/notifications.ics?key=${user.feed_key}`;
  return (
    <p part="note">
      <span>{`${t("noAlert")} `}</span>
      {server.has_mail ? (
        <a part="link" href={`${pageUrl("account")}#email-news`} target="_blank" rel="noopener">
          {t("setUpEmail")}
        </a>
      ) : (
        <span class="tools">
          <SubscribeLinks url={calendar} name="MovieList" label={t("setUpCalendar")} />
        </span>
      )}
    </p>
  );
}
