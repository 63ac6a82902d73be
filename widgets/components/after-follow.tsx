import { useAccountState } from "../hooks/use-account.js";
import type { Film, Following } from "../hooks/use-following.js";
import { AlertNote } from "./alert-note.js";
import { ReminderForm } from "./reminder-form.js";

/** Shown after this film's Follow button is pressed: the reminder form, or a note about alerts. */
export function AfterFollow({ film, following }: { film: Film; following: Following }) {
  const { isLoggedIn } = useAccountState();
  const { pressed, isFollowed, logInFor } = following;
  if (pressed?.film !== film) return null;
  if (pressed.reminder && !isLoggedIn)
    return <ReminderForm film={pressed.reminder} onLogIn={() => logInFor(film)} />;
  return isFollowed(film) ? <AlertNote /> : null;
}
