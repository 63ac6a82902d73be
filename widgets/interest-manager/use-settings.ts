import { useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { CurrentUserFields } from "../../protocol/types.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

/** Saves the user's fields. Without `fields`, replaces the feed key instead. */
type Save = (fields?: CurrentUserFields) => void;

/** Returns the fields being saved, for controls to show optimistically, and the save function. */
export function useSettings(notice: Notice): [CurrentUserFields | undefined, Save] {
  const { account } = useWidget();
  const t = useTexts(manager);
  const [pending, setPending] = useState<CurrentUserFields>();
  const lastSave = useRef<Promise<unknown>>(null);

  async function send(fields?: CurrentUserFields): Promise<void> {
    await account.saveUser(fields);
    notice.showStatus(() => t(fields ? "saved" : "replaced"));
  }

  // Saves run in sequence, so that the last click wins.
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
