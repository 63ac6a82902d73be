import { isOut } from "../../protocol/releases/film-state.js";
import type { FilmState } from "../../protocol/types.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Film, Following } from "../hooks/use-following.js";
import { AlertNote } from "./alert-note.js";
import { CountryNote } from "./country-note.js";
import { ReminderForm } from "./reminder-form.js";

interface Props {
  film: Film;
  state: FilmState | undefined;
  following: Following;
}

/** Shown after this film's Follow button is pressed: the reminder form, or a note about alerts. */
export function AfterFollow({ film, state, following }: Props) {
  const { isLoggedIn } = useAccountState();
  const { pressed, isFollowed, logInFor } = following;
  if (pressed?.film !== film) return null;
  if (pressed.reminder && !isLoggedIn)
    return (
      <ReminderForm film={pressed.reminder} isOut={isOut(state)} onLogIn={() => logInFor(film)} />
    );
  return isFollowed(film) ? (
    <>
      <AlertNote isOut={isOut(state)} />
      <CountryNote shown={pressed.region} />
    </>
  ) : null;
}
