import { follow } from "../../locales/en/widgets.js";
import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";

/** Explains what Follow does. Mentions email only if this visitor would receive it. */
export function FollowHint({ isFollowed }: { isFollowed: boolean }) {
  const { isLoggedIn, user, server } = useAccountState();
  const t = useTexts(follow);
  const getsMail = isLoggedIn ? user?.has_email_alerts : server?.has_mail;
  const hint = isFollowed ? "hintFollowed" : getsMail ? "hintEmail" : "hintList";
  return <p part="hint">{isLoggedIn === undefined ? "" : t(hint)}</p>;
}
