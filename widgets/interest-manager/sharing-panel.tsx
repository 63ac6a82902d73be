import { useRef } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { CurrentUser } from "../../protocol/types.js";
import { Button } from "../components/button.js";
import { Messages } from "../components/notice.js";
import { SubscribeLinks } from "../components/subscribe-links.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { useSettings } from "./use-settings.js";

function CopyField({
  name,
  value,
  onCopy,
}: {
  name: "address" | "scriptTag" | "secretLink";
  value: string;
  onCopy(): void;
}) {
  const t = useTexts(manager);
  const input = useRef<HTMLInputElement>(null);

  function copy(): void {
    input.current?.select();
    // Unlike navigator.clipboard, execCommand works over plain HTTP and in frames.
    if (document.execCommand("copy")) onCopy();
  }

  return (
    <>
      <label for={name}>{t(name)}</label>
      <div class="row">
        <input part="input" class="grow" id={name} ref={input} readOnly value={value} />
        <Button aria-label={t.control("copy", t(name))} onClick={copy}>
          {t("copy")}
        </Button>
      </div>
    </>
  );
}

export function SharingPanel({ user }: { user: CurrentUser }) {
  const { site, language } = useWidget();
  const widgetLanguage = language.translations?.language;
  // Without this parameter, a user who has no language set would get their feeds in English.
  const languageParameter =
    user.language || !widgetLanguage || widgetLanguage === "en"
      ? ""
      : `&language=${widgetLanguage}`;
  const t = useTexts(manager);
  const notice = useNotice();
  const [pending, save] = useSettings(notice);
  const onCopy = () => notice.showStatus(() => t("copied"));
  const askToReplaceKey = () =>
    notice.showStatus(
      () => t("replaceQuestion"),
      [
        { label: () => t("replaceAnswer"), onClick: () => save() },
        { label: () => t("keepLink"), onClick: notice.clear },
      ],
    );
  const feeds = `${site}/user/${user.id}/`;
  const secretUrl = (feed: string) => `${feeds}${feed}?key=${user.feed_key}${languageParameter}`;
  const tag = `<script src="${feeds}notifications.js" data-order="asc" data-locale="${navigator.language}"></script>`;

  return (
    <>
      <label class="row">
        <input
          type="checkbox"
          checked={pending?.public ?? user.public}
          onChange={({ currentTarget }) => save({ public: currentTarget.checked })}
        />
        <span>{t("isPublic")}</span>
      </label>
      {user.public && <CopyField name="address" value={`${feeds}notifications`} onCopy={onCopy} />}
      {user.public && <CopyField name="scriptTag" value={tag} onCopy={onCopy} />}
      <CopyField name="secretLink" value={secretUrl("notifications.ics")} onCopy={onCopy} />
      <p class="links">
        <SubscribeLinks
          url={secretUrl("notifications.ics")}
          name={t("movies")}
          label={t("calendar")}
        />
        <a part="link" href={secretUrl("notifications.atom")} target="_blank" rel="noopener">
          {t("releasesFeed")}
        </a>
        <a part="link" href={secretUrl("news.atom")} target="_blank" rel="noopener">
          {t("reader")}
        </a>
        <Button part="link" onClick={askToReplaceKey}>
          {t("replaceKey")}
        </Button>
      </p>
      <Messages notice={notice} />
    </>
  );
}
