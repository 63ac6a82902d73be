import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { Button } from "../components/button.js";
import { unlessDoubleClick } from "../components/double-click.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Entry, FollowKind } from "./follow-kinds.js";
import type { Add } from "./use-add.js";

export interface Entries {
  /** The followed entries, and the last removed one, so that its row can offer Undo. */
  entries: Entry[];
  /**
   * Renders Remove or Undo. They are the same button, so that it keeps its position and the focus.
   */
  buttonFor(entry: Entry): ComponentChildren;
}

export function useEntries(kind: FollowKind, notice: Notice, add: Add): Entries {
  const { account } = useWidget();
  const t = useTexts(manager);
  const [removed, setRemoved] = useState<Entry>();
  const entries = kind.entriesOf(useAccountState());
  if (removed && !entries.some(({ id }) => id === removed.id)) entries.push(removed);

  function buttonFor(entry: Entry): ComponentChildren {
    const { interestId, isRemoved, name, people: [person] = [] } = entry;
    if (!interestId) return null;
    const remove = () =>
      notice.run(() => {
        setRemoved({ ...entry, isRemoved: true });
        notice.showStatus(() =>
          person
            ? t("staysThrough", { title: name, name: person.name })
            : t("removed", { title: name }),
        );
        return kind.remove(account, interestId);
      });
    return (
      <Button
        part="link"
        class={isRemoved ? undefined : "remove"}
        aria-label={isRemoved ? undefined : t.control(kind.texts.remove, name)}
        onClick={unlessDoubleClick(() => (isRemoved ? add(entry, true) : remove()))}
      >
        {t(isRemoved ? "undo" : kind.texts.remove)}
      </Button>
    );
  }

  return { entries, buttonFor };
}
