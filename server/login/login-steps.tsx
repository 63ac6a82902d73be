// Shared by the login pages: the destination after login, and how it is passed from page to page.
import type { Context } from "hono";
import type { Child, PropsWithChildren } from "hono/jsx";
import { AFTER_LOGIN, isOwnPath } from "../accounts/guards.js";
import { Form } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { carryLanguage } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { isFromOwnOrigin } from "../http/origin.js";
import { loginPurpose } from "./login-purpose.js";

const carriedParam = (c: Context, name: string): string | undefined =>
  c.var.body.get(name) ?? c.req.query(name);

export const requestedReturnTo = (c: Context): string => carriedParam(c, "return_to") ?? "";

/**
 * Returns where to redirect after login: a path on this site or a URL on its origin, never another
 * site.
 */
export function returnUrl(c: Context): string {
  const requested = requestedReturnTo(c);
  if (isOwnPath(requested)) return requested;
  const url = URL.canParse(requested) ? new URL(requested) : undefined;
  const isOwn = url?.origin === c.var.site.origin || url?.origin === c.req.header("Origin");
  return url && isOwn && isFromOwnOrigin(c) ? url.href : AFTER_LOGIN;
}

/** The label of a session that was opened in order to authorize a site. */
export const FOR_A_SITE = "authorize";

export const sessionLabel = (c: Context): string =>
  returnUrl(c).startsWith("/authorize?") ? FOR_A_SITE : "";

export function stepPath(c: Context, path: string): string {
  const movie_id = carriedParam(c, "movie_id");
  const query = new URLSearchParams({
    return_to: requestedReturnTo(c),
    ...(movie_id && { movie_id }),
  });
  return carryLanguage(c, `${path}?${query}`);
}

export function StepForm({ c, to, children }: PropsWithChildren<{ c: Context; to: string }>) {
  const movieId = carriedParam(c, "movie_id");
  return (
    <Form to={carryLanguage(c, to)}>
      <input type="hidden" name="return_to" value={requestedReturnTo(c)} />
      {movieId && <input type="hidden" name="movie_id" value={movieId} />}
      {children}
    </Form>
  );
}

interface Step {
  title: string;
  /** Path that the language switch leads back to. */
  path?: string;
  error?: HttpError | undefined;
}

export const renderStep = async (c: Context, { title, path, error }: Step, content: Child) =>
  renderPage(
    c,
    { title, error, isNarrow: true, address: path && stepPath(c, path) },
    <>
      <h1>{title}</h1>
      {await loginPurpose(c, requestedReturnTo(c), carriedParam(c, "movie_id"))}
      {content}
    </>,
  );
