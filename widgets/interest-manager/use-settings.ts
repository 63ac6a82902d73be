import { useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { CurrentUserFields } from "../../protocol/types.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

/** Saves the fields. With none, it replaces the feed key. */
type Save = (fields?: CurrentUserFields) => void;

/** Gives the fields whose change is under way, for the controls to show, and a way to save. */
export function useSettings(notice: Notice): [CurrentUserFields | undefined, Save] {
  const { account } = useWidget();
  const t = useTexts(manager);
  const [pending, setPending] = useState<CurrentUserFields>();
  const lastSave = useRef<Promise<unknown>>(null);

  async function send(fields?: CurrentUserFields): Promise<void> {
    await account.saveUser(fields);
    notice.showStatus(() => t(fields ? "saved" : "replaced"));
  }

  // One at a time, so that the last click is the one that stands.
  const save: Save = (fields) =>
    notice.run(() => {
      if (fields) setPending(fields);
      const saving = Promise.allSettled([lastSave.current])
        .then(() => send(fields))
        .finally(() => {
          if (lastSave.current === saving) setPending(undefined);
        });
      lastSave.current = saving;
      return saving;
    });

  return [pending, save];
}
