import type { ComponentChildren, RefObject } from "preact";
import { manager } from "../../locales/en/manager.js";
import { Button } from "../components/button.js";
import { Messages } from "../components/notice.js";
import { Title } from "../components/title.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { Combobox } from "./combobox.js";
import type { FollowKind } from "./follow-kinds.js";
import { ShortList } from "./short-list.js";
import type { Suggestion } from "./suggestions.js";
import { useAdd } from "./use-add.js";

interface Props<T, Target> {
  kind: FollowKind<T, Target>;
  notice: Notice;
  inputRef: RefObject<HTMLInputElement | null>;
  offered?: Suggestion[];
  /** Stands under the field. */
  note?: ComponentChildren;
  /** A row's second line. */
  detailOf?(interest: T): string | undefined;
}

const FIRST_ROWS = 100;

/** A field that adds, and the list with its remove buttons. */
export function FollowList<T extends { id: number }, Target>({
  kind,
  notice,
  inputRef,
  offered,
  detailOf,
  note,
}: Props<T, Target>) {
  const { resource, texts, listOf, itemsOf, describe } = kind;
  const { root, account } = useWidget();
  const state = useAccountState();
  const t = useTexts(manager);
  const add = useAdd(kind, inputRef, notice);

  function remove(interest: T, { detail: clicks }: MouseEvent): void {
    // The second half of a double click would hit the row that moved up.
    if (clicks > 1) return;
    const row = root.activeElement?.closest("li");
    const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
    (neighbour?.querySelector("button") ?? inputRef.current)?.focus();
    const removed = describe(interest);
    const undo = { label: () => t("undo"), onClick: () => add(removed, true) };
    notice.run(() => {
      notice.showStatus(() => t("removed", { title: removed.name }), [undo]);
      return listOf(account).remove(interest.id);
    });
  }

  return (
    <>
      <Combobox
        id={resource}
        label={t(texts.field)}
        submitLabel={t(texts.add)}
        inputRef={inputRef}
        offered={offered}
        onSubmit={add}
      />
      {note}
      <Messages notice={notice} />
      <ShortList items={itemsOf(state)} limit={FIRST_ROWS}>
        {(interest) => {
          const followed = describe(interest);
          const detail = detailOf?.(interest);
          return (
            <li part="item" key={interest.id}>
              <div class="grow">
                <span part="title">
                  <Title {...followed} />
                </span>
                {detail && <span part="detail">{detail}</span>}
              </div>
              <Button
                part="link"
                aria-label={t.control(texts.remove, followed.name)}
                onClick={(event) => remove(interest, event)}
              >
                {t(texts.remove)}
              </Button>
            </li>
          );
        }}
      </ShortList>
    </>
  );
}
