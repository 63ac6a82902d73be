import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { offers } from "../../locales/en/widgets.js";
import { initiallyVisibleServices } from "../../protocol/services/own-services.js";
import type { CurrentUser, Provider } from "../../sdk/index.js";
import { Button } from "../components/button.js";
import { Messages } from "../components/notice.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { useSettings } from "./use-settings.js";

export function ServicesPanel({ user, country }: { user: CurrentUser; country?: string | null }) {
  const { account, posters } = useWidget();
  const t = useTexts({ ...manager, ...offers });
  const notice = useNotice();
  const [pending, save] = useSettings(notice);
  const checkedIds = pending?.services ?? user.services ?? [];
  const [services, setServices] = useState<Provider[]>();
  // Order by the initial selection, so that unchecking a service doesn't move it.
  const [initialCheckedIds] = useState(checkedIds);
  const [isExpanded, setIsExpanded] = useState(false);
  const checkboxes = useRef<HTMLDivElement>(null);

  useAbortableEffect(
    (signal) =>
      notice.run(async () =>
        setServices(await account.client.providers.list({ region: country ?? undefined, signal })),
      ),
    [country],
  );

  const all = services ?? [];
  const usual = initiallyVisibleServices(all, initialCheckedIds);
  const others = all.filter((service) => !usual.includes(service));
  const shown = [
    ...usual,
    ...others
      .filter(({ id }) => isExpanded || checkedIds.includes(id))
      .sort((a, b) => a.name.localeCompare(b.name)),
  ];

  // The pressed button is removed, so move the focus to the first newly shown checkbox.
  useLayoutEffect(() => {
    checkboxes.current?.querySelectorAll("input")[isExpanded ? usual.length : 0]?.focus();
  }, [isExpanded, !services]);

  function toggle(id: number): void {
    const isAdding = !checkedIds.includes(id);
    const applyTo = (ids: number[]) => [
      ...ids.filter((each) => each !== id),
      ...(isAdding ? [id] : []),
    ];
    // The server replaces the whole list, and another tab may have changed it since it was loaded.
    save({ services: applyTo(checkedIds) }, ({ services = [] }) => ({
      services: applyTo(services),
    }));
  }

  return (
    <>
      <p part="detail">{t(services?.length === 0 ? "noServices" : "servicesEffect")}</p>
      {!services && !notice.error && <p part="detail">{t("loading")}</p>}
      <div class="services" ref={checkboxes}>
        {shown.map(({ id, name, logo_url }) => (
          <label class="row" key={id}>
            <input type="checkbox" checked={checkedIds.includes(id)} onChange={() => toggle(id)} />
            {posters && logo_url && (
              <img src={logo_url} alt="" loading="lazy" referrerpolicy="no-referrer" />
            )}
            <bdi translate={false}>{name}</bdi>
          </label>
        ))}
      </div>
      {shown.length < all.length && (
        <Button class="wide" onClick={() => setIsExpanded(true)}>
          {t("showAll", { count: all.length })}
        </Button>
      )}
      {all[0] && <small>{t("justWatch")}</small>}
      <Messages notice={notice} />
    </>
  );
}
