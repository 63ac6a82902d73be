import { useAccountState } from "./use-account.js";
import { useWidget } from "./use-widget.js";

/** The page's region, else the visitor's. For a user with none the server chooses, as it does for their mail. */
export function useRegion(): string | undefined {
  const { isLoggedIn, user, guestRegion } = useAccountState();
  return (
    useWidget().region?.toUpperCase() ?? (isLoggedIn ? (user?.region ?? undefined) : guestRegion)
  );
}
