import { useAccountState } from "./use-account.js";
import { useWidget } from "./use-widget.js";

/**
 * Returns the widget's `region` option, or else the visitor's region. Returns undefined for a user
 * who has none, so that the server chooses, as it does for their email.
 */
export function useRegion(): string | undefined {
  const { isLoggedIn, user, guestRegion } = useAccountState();
  return (
    useWidget().region?.toUpperCase() ??
    (isLoggedIn || user ? (user?.region ?? undefined) : guestRegion)
  );
}
