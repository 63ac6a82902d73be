import { useRef, useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { CurrentUser, CurrentUserFields } from "../../protocol/types.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";

/** Computes the fields to save from the user as the server has them now. */
type Rebase = (current: CurrentUser) => CurrentUserFields;

/** Saves the user's fields. Without `fields`, replaces the feed key instead. */
type Save = (fields?: CurrentUserFields, rebase?: Rebase) => void;

/** Returns the fields being saved, for controls to show optimistically, and the save function. */
export function useSettings(notice: Notice): [CurrentUserFields | undefined, Save] {
  const { account } = useWidget();
  const t = useTexts(manager);
  const [pending, setPending] = useState<CurrentUserFields>();
  const lastSave = useRef<Promise<unknown>>(null);

  async function send(fields?: CurrentUserFields, rebase?: Rebase): Promise<void> {
    await account.saveUser(rebase ? rebase(await account.client.user.find()) : fields);
    notice.showStatus(() => t(fields ? "saved" : "replaced"));
  }

  // Saves run in sequence, so that the last click wins.
  const save: Save = (fields, rebase) =>
    notice.run(() => {
      if (fields) setPending(fields);
      const saving = Promise.allSettled([lastSave.current])
        .then(() => send(fields, rebase))
        .finally(() => {
          if (lastSave.current === saving) setPending(undefined);
        });
      lastSave.current = saving;
      return saving;
    });

  return [pending, save];
}
