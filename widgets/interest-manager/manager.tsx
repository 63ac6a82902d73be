import { useLayoutEffect, useRef } from "preact/hooks";
import { Alert } from "../components/notice.js";
import { PopupLogin } from "../components/popup-login.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import { useFocusRecovery } from "../hooks/use-focus-recovery.js";
import { useNotice } from "../hooks/use-notice.js";
import { useSession } from "../hooks/use-session.js";
import { useWidget } from "../hooks/use-widget.js";
import { Dashboard } from "./dashboard.js";
import { ComingFilms, Invitation } from "./invitation.js";

export function Manager() {
  const { account, region, locale } = useWidget();
  const { isLoggedIn, preview, intent } = useAccountState();
  const notice = useNotice();
  useAbortableEffect((signal) => account.wantDetails(region?.toUpperCase(), signal, true), []);
  useSession(notice);
  useFocusRecovery();
  /**
   * The text typed in the movie field, which is preserved across an expired session and a login.
   */
  const draft = useRef(intent?.typed ?? "");

  useLayoutEffect(() => {
    const { intent } = account.state;
    if (isLoggedIn && intent?.typed) account.update({ intent: { ...intent, typed: "" } });
  }, [isLoggedIn]);

  const logOut = () =>
    notice.run(async () => {
      await account.logOut();
      draft.current = "";
    });

  // A long list's preview is shown while the rest of the account is still loading.
  if (isLoggedIn ?? preview) return <Dashboard notice={notice} draft={draft} onLogOut={logOut} />;
  return (
    <>
      <Invitation
        onLogIn={() => account.logIn({ typed: draft.current }, locale, region?.toUpperCase())}
      />
      <PopupLogin />
      <Alert notice={notice} />
      {isLoggedIn === false && <ComingFilms />}
    </>
  );
}
