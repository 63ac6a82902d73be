/** The name and appearance that the operator has given the server. */
export interface Branding {
  name: string;
  /** Accent colour, such as "#1a6b4a". If omitted, the built-in colour is used. */
  accent?: string | undefined;
  contact?: string | undefined;
  /** Path of the logo on this site. The path changes whenever the image does. */
  logoPath?: string | undefined;
}

export const DEFAULT_NAME = "MovieList";

// A process serves only one database, so the branding is module state instead of being passed to
// everything that formats a message.
let current: Branding = { name: DEFAULT_NAME };

/**
 * Returns the branding that `refreshBranding` last read. It can change at any time, so nothing that
 * is cached in the process may depend on it.
 */
export const branding = (): Branding => current;

export function setBranding(latest: Branding): void {
  current = latest;
}
