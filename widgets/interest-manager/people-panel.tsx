import { useRef } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { byName } from "../../protocol/releases/film-groups.js";
import { Messages } from "../components/notice.js";
import { Title } from "../components/title.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { Combobox } from "./combobox.js";
import { PEOPLE } from "./follow-kinds.js";
import { ShortList } from "./short-list.js";
import { useAdd } from "./use-add.js";
import { useEntries } from "./use-entries.js";

const MAX_COLLAPSED_ROWS = 100;

export function PeoplePanel() {
  const t = useTexts(manager);
  const notice = useNotice();
  const input = useRef<HTMLInputElement>(null);
  const add = useAdd(PEOPLE, input, notice);
  const { entries, buttonFor } = useEntries(PEOPLE, notice, add);
  return (
    <>
      <Combobox
        id="person"
        label={t("personField")}
        submitLabel={t("follow")}
        inputRef={input}
        onSubmit={add}
      />
      <Messages notice={notice} />
      <ShortList items={entries.sort(byName)} limit={MAX_COLLAPSED_ROWS}>
        {(person) => (
          <li part="item" key={person.id} class={person.isRemoved ? "removed" : undefined}>
            <span part="title" class="grow">
              <Title {...person} />
            </span>
            {buttonFor(person)}
          </li>
        )}
      </ShortList>
    </>
  );
}
