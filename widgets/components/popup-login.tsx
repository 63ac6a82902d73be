import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { TEXT_FIELD } from "./text-field-props.js";

/**
 * Fallback controls for a popup login, whose window may be blocked or unable to reach this page.
 */
export function PopupLogin() {
  const { account } = useWidget();
  const { loginWindow } = useAccountState();
  const t = useTexts();
  if (!loginWindow) return null;

  function onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const [code] = /\w{48}/.exec(currentTarget.value) ?? [];
    if (code) account.submitCode(code);
  }

  return (
    <>
      <p>
        {/* biome-ignore lint/security/noBlankTarget: the window sends its code to its opener */}
        <a part="link" href={loginWindow} target="_blank" rel="opener">
          {t("openLogin")}
        </a>
      </p>
      <label>
        <span>{t("pasteCode")}</span>
        <input part="input" onInput={onInput} {...TEXT_FIELD} />
      </label>
    </>
  );
}
