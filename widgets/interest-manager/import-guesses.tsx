import { manager } from "../../locales/en/manager.js";
import type { GuessedEntry } from "../../protocol/types.js";
import { Button } from "../components/button.js";
import { Title } from "../components/title.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Notice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { MOVIES } from "./follow-kinds.js";
import { ShortList } from "./short-list.js";
import { fromRecord } from "./suggestions.js";

interface Props {
  guessed: GuessedEntry[];
  limit: number;
  notice: Notice;
}

/**
 * Lists the imported rows that were followed on an inexact match. Undo and Follow are the same
 * button, so that it keeps the focus.
 */
export function Guesses({ guessed, limit, notice }: Props) {
  const { account } = useWidget();
  const t = useTexts(manager);
  const { isLoggedIn, interests } = useAccountState();
  const interestIds = new Map(interests.map(({ movie_id, id }) => [movie_id, id]));

  function renderGuess({ title, year, movie }: GuessedEntry) {
    const film = fromRecord(movie);
    const interestId = interestIds.get(movie.id);
    const toggle = () =>
      notice.run(() =>
        interestId ? MOVIES.remove(account, interestId) : MOVIES.add(account, film),
      );
    return (
      <li part="item" class={interestId ? "row" : "row removed"}>
        <div class="grow">
          <span part="title">
            <Title {...film} />
          </span>
          <div part="detail">
            {t("guessedFrom", { title: year ? `${title} (${year})` : title })}
          </div>
        </div>
        <Button
          part="link"
          aria-label={
            interestId ? t("undoFollow", { title: film.name }) : t.control("follow", film.name)
          }
          // Ignore the second click of a double click, which would undo the first.
          onClick={({ detail }) => detail > 1 || toggle()}
        >
          {t(interestId ? "undo" : "follow")}
        </Button>
      </li>
    );
  }

  // Until the login is known, the list is only a preview, and can't say which films are followed.
  if (!guessed.length || !isLoggedIn) return null;
  return (
    <>
      <p>{t("guessed", { count: guessed.length })}</p>
      <ShortList items={guessed} limit={limit}>
        {renderGuess}
      </ShortList>
    </>
  );
}
