import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { reminder } from "../../locales/en/widgets.js";
import { MovieListError } from "../../sdk/index.js";
import { rememberRequest } from "../account/guest-requests.js";
import { useAccountState } from "../hooks/use-account.js";
import type { FilmIds } from "../hooks/use-following.js";
import { useNotice } from "../hooks/use-notice.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { Button } from "./button.js";
import { Alert } from "./notice.js";
import { TEXT_FIELD } from "./text-field-props.js";

interface Props {
  films: FilmIds[];
  isOut: boolean;
  onLogIn(): void;
}

/** Follows films by email address alone. The server emails a link, and this page gets no key. */
export function ReminderForm({ films, isOut, onLogIn }: Props) {
  const { site, account, language, locale, signal, emit } = useWidget();
  const { server, guestEmail } = useAccountState();
  const t = useTexts(reminder);
  const pageUrl = usePageUrl();
  const region = useRegion();
  const notice = useNotice();
  const field = useRef<HTMLInputElement>(null);
  const confirmation = useRef<HTMLParagraphElement>(null);
  const isSending = useRef(false);
  const [sentTo, setSentTo] = useState<string>();

  useLayoutEffect(() => {
    if (field.current) field.current.value = guestEmail ?? "";
    // Focus the confirmation once it appears, so that screen readers announce it.
    (field.current ?? confirmation.current)?.focus();
  }, [sentTo]);

  const isList = films.length > 1;
  // Servers before 1.3 don't accept `movies`, so a single film is sent by itself.
  const wanted = isList ? { movies: films } : films[0];

  const send = () =>
    notice.run(async () => {
      if (isSending.current) return;
      const email = field.current?.value.trim() ?? "";
      const showInvalidEmail = () => notice.showError(() => t("badEmail"));
      if (!field.current?.checkValidity()) return showInvalidEmail();
      const { timeZone: time_zone } = Intl.DateTimeFormat().resolvedOptions();
      isSending.current = true;
      try {
        await language.client.reminders.create(
          { email, ...wanted, region, language: locale, time_zone },
          { signal },
        );
        rememberRequest(site, films, email);
        account.update({ guestEmail: email });
        setSentTo(email);
        emit("reminder", { movies: films });
      } catch (error) {
        if (!(error instanceof MovieListError && error.errors[0]?.field === "email")) throw error;
        showInvalidEmail();
      } finally {
        isSending.current = false;
      }
    });

  function onKeyDown(event: KeyboardEvent): void {
    TEXT_FIELD.onKeyDown(event);
    if (event.key === "Enter" && !event.isComposing) send();
  }

  const offer = `reminderOffer${isList ? "All" : ""}${isOut ? "Out" : ""}` as const;
  // There is no form element, because a sandboxed frame may not be allowed to submit one.
  return (
    <div part="reminder">
      {sentTo ? (
        <p ref={confirmation} tabIndex={-1}>
          {t("lookInMail", { email: sentTo })}
        </p>
      ) : (
        <>
          <p>{t(server?.allows_signup ? offer : "reminderClosed")}</p>
          <div class="row">
            <input
              part="input"
              class="grow"
              type="email"
              required
              ref={field}
              aria-label={t("email")}
              placeholder={t("email")}
              {...TEXT_FIELD}
              autocomplete="email"
              onKeyDown={onKeyDown}
            />
            <Button onClick={send}>{t("sendLink")}</Button>
          </div>
          <Alert notice={notice} />
        </>
      )}
      <div class="tools">
        {sentTo && (
          <Button part="link" onClick={() => setSentTo(undefined)}>
            {t("otherEmail")}
          </Button>
        )}
        <Button part="link" onClick={onLogIn}>
          {t("logIn")}
        </Button>
        <a part="link" href={pageUrl("privacy")} target="_blank" rel="noopener">
          {t("privacy")}
        </a>
      </div>
    </div>
  );
}
