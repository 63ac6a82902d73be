import { manager } from "../../locales/en/manager.js";
import type { NewsItem, Release } from "../../protocol/types.js";
import { Title } from "../components/title.js";
import { useDateFormat } from "../hooks/use-date-format.js";
import { useTexts } from "../hooks/use-texts.js";
import { ShortList } from "./short-list.js";

const FIRST_ROWS = 5;

/** Releases with their days, and for news what happened to each. */
export function DatedList({ items }: { items: { release: Release; kind?: NewsItem["kind"] }[] }) {
  const t = useTexts(manager);
  const formatDate = useDateFormat();
  return (
    <ShortList items={items} limit={FIRST_ROWS}>
      {({ release, kind }) => (
        <li part="item">
          <time part="detail" dateTime={release.released_on}>
            {formatDate(release.released_on)}
          </time>
          <div class="grow">
            <span part="title">
              <Title name={release.movie.title} />
            </span>
            <span part="detail">
              {kind ? t(kind, { format: t.format(release) }) : t.format(release)}
            </span>
          </div>
        </li>
      )}
    </ShortList>
  );
}
