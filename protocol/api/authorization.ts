// The request that starts a login from another site: the authorization code flow with PKCE.

/** The maximum length of a DNS name. */
const MAX_HOST_LENGTH = 253;

export interface AuthorizationRequest {
  returnTo: URL;
  challenge: string;
  /** Whether the challenge is the verifier itself (the "plain" method) instead of its S256 hash. */
  isPlain: boolean;
  state: string;
  /**
   * Whether the login runs in a popup, because the widget is in a frame and waits for a message.
   */
  isPopup: boolean;
}

/** Returns the parsed request, or an error message if it is invalid. */
export function parseAuthorization(query: URLSearchParams): AuthorizationRequest | string {
  const redirectUri = query.get("redirect_uri") ?? "";
  if (!/^https?:\/\//.test(redirectUri) || !URL.canParse(redirectUri)) {
    return (
      "The widget's page needs an http(s) origin of its own (redirect_uri). " +
      "A file, or a frame sandboxed without allow-same-origin, has none."
    );
  }
  const returnTo = new URL(redirectUri);
  if (returnTo.hostname.length > MAX_HOST_LENGTH)
    return `A site's name has at most ${MAX_HOST_LENGTH} characters (redirect_uri).`;
  const challenge = query.get("code_challenge") ?? "";
  const method = query.get("code_challenge_method");
  // Browsers do not offer SHA-256 (`crypto.subtle`) to pages on plain http.
  const isPlain = method === "plain" && returnTo.protocol === "http:";
  if (!/^[\w.~-]{43,128}$/.test(challenge) || !(method === "S256" || isPlain))
    return "The login needs a PKCE code_challenge, with the method S256.";
  return {
    returnTo,
    challenge,
    isPlain,
    state: query.get("state") ?? "",
    isPopup: query.get("response_mode") === "web_message",
  };
}

/**
 * Returns the redirect URL with the code and state. They are appended as text, so that the widget
 * can strip them and restore exactly the original URL.
 */
export function redirectUrlWithCode(
  { returnTo, state }: AuthorizationRequest,
  code: string,
): string {
  const params = new URLSearchParams({ movielist_code: code, movielist_state: state });
  return returnTo.href.replace(
    /^[^#]*/,
    (page) => page + (page.includes("?") ? "&" : "?") + params,
  );
}
