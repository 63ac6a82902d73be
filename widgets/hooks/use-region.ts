import { useAccountState } from "./use-account.js";
import { useWidget } from "./use-widget.js";

/** The page's region, else the visitor's. With neither, the server chooses. */
export function useRegion(): string | undefined {
  const { user } = useAccountState();
  return useWidget().region?.toUpperCase() ?? user?.region ?? undefined;
}
