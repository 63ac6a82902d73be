import { useAccountState } from "../hooks/use-account.js";
import type { Film, Following } from "../hooks/use-following.js";
import { AlertNote } from "./alert-note.js";
import { CountryNote } from "./country-note.js";
import { ReminderForm } from "./reminder-form.js";

interface Props {
  films: Film[];
  /** Whether all of the films have come out. */
  isOut: boolean;
  following: Following;
}

/** Shown after these films' Follow button is pressed: the reminder form, or a note about alerts. */
export function AfterFollow({ films, isOut, following }: Props) {
  const { isLoggedIn } = useAccountState();
  const { pressed, wasPressed, isFollowed, logInFor } = following;
  if (!pressed || !wasPressed(films)) return null;
  if (pressed.reminder && !isLoggedIn)
    return (
      <ReminderForm
        key={`${films}`}
        films={pressed.reminder}
        isOut={isOut}
        onLogIn={() => logInFor(films)}
      />
    );
  return films.every(isFollowed) ? (
    <>
      <AlertNote isOut={isOut} isList={films.length > 1} />
      <CountryNote shown={pressed.region} />
    </>
  ) : null;
}
