import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { TEXT_FIELD } from "./text-field-props.js";

/** Shown while a login runs in its own window, which may be blocked, or cut off from this page. */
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
