import { manager } from "../../locales/en/manager.js";
import type { ImportReport, WatchlistEntry } from "../../protocol/types.js";
import { Button } from "../components/button.js";
import { Title } from "../components/title.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { Guesses } from "./import-guesses.js";
import { ShortList } from "./short-list.js";
import { SuggestionLabel } from "./suggestion-label.js";
import { fromRecord, type Suggestion } from "./suggestions.js";

/** Longer lists of titles start collapsed. */
const MAX_EXPANDED_TITLES = 20;

function LeftOut({
  reason,
  entries,
}: {
  reason: "unknown" | "notMovies" | "seen";
  entries: WatchlistEntry[];
}) {
  const t = useTexts(manager);
  if (!entries.length) return null;
  return (
    <details open={entries.length <= MAX_EXPANDED_TITLES}>
      <summary>{t(reason, { count: entries.length })}</summary>
      <p part="detail">
        {entries.map(({ title, year }, index) => [
          index > 0 && " · ",
          <Title name={title} year={year} />,
        ])}
      </p>
    </details>
  );
}

interface Props {
  report: ImportReport;
  notice: Notice;
  onChoose(film: Suggestion): void;
}

/** Shows a progress bar during lookups, and then the rows that were guessed or not followed. */
export function Report({ report, notice, onChoose }: Props) {
  const t = useTexts(manager);
  const { added, already_followed, pending, unknown, ambiguous, not_movies } = report;
  const { guessed = [], seen = [] } = report;
  const done = added + already_followed + [unknown, ambiguous, not_movies, seen].flat().length;

  if (pending) return <progress aria-label={t("import")} value={done} max={done + pending} />;
  return (
    <>
      <Guesses guessed={guessed} limit={MAX_EXPANDED_TITLES} notice={notice} />
      {ambiguous.length > 0 && <p>{t("ambiguous", { count: ambiguous.length })}</p>}
      <ShortList items={ambiguous} limit={MAX_EXPANDED_TITLES}>
        {({ title, year, candidates }) => (
          <li part="item" class="links">
            <span part="title">
              <Title name={title} year={year} />
            </span>
            {candidates?.map(fromRecord).map((film) => (
              <Button class="row" onClick={() => onChoose(film)}>
                <SuggestionLabel {...film} />
              </Button>
            ))}
          </li>
        )}
      </ShortList>
      <LeftOut reason="unknown" entries={unknown} />
      <LeftOut reason="notMovies" entries={not_movies} />
      <LeftOut reason="seen" entries={seen} />
    </>
  );
}
