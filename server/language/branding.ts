/** How the operator presents the server. */
export interface Branding {
  name: string;
  /** Such as "#1a6b4a". Left out, it is our own. */
  accent?: string | undefined;
  contact?: string | undefined;
  /** A path on this site, which changes with the picture. */
  logoPath?: string | undefined;
}

export const DEFAULT_NAME = "MovieList";

// A process serves one database, so this need not be handed to everything that words a sentence.
let current: Branding = { name: DEFAULT_NAME };

/** As `refreshBranding` last read it. Nothing that is cached in the process may depend on it. */
export const branding = (): Branding => current;

export function setBranding(latest: Branding): void {
  current = latest;
}
