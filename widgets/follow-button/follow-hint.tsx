import { follow } from "../../locales/en/widgets.js";
import { type RequestedFilm, wasRequested } from "../account/guest-requests.js";
import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

/** Explains what Follow does. Mentions email only if this visitor would receive it. */
export function FollowHint({ film, isFollowed }: { film: RequestedFilm; isFollowed: boolean }) {
  const { isLoggedIn, user, server } = useAccountState();
  const { site } = useWidget();
  const t = useTexts(follow);
  const getsMail = isLoggedIn ? user?.has_email_alerts : server?.has_mail;
  const offer = getsMail ? "hintEmail" : "hintList";
  const hasAsked = !isLoggedIn && wasRequested(site, film);
  const hint = isFollowed ? "hintFollowed" : hasAsked ? "hintAsked" : offer;
  return <p part="hint">{isLoggedIn === undefined ? "" : t(hint)}</p>;
}
