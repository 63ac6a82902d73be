import type { Context, MiddlewareHandler } from "hono";
import { RateLimitError, ValidationError } from "../errors/errors.js";
import { logError } from "../errors/log.js";
import { because } from "../errors/reason.js";
import { countRefusals } from "../limits/rate-limiter.js";
import { Link } from "./components.js";
import { errorTitle } from "./error-messages.js";
import { HttpError, toHttpError } from "./errors.js";
import { renderTitledPage } from "./layout.js";
import { incomingOf } from "./origin.js";
import { isPage } from "./router.js";

export async function onError(thrown: Error, c: Context): Promise<Response> {
  const incoming = incomingOf(c);
  const isCutOff = incoming?.destroyed && !incoming.complete;
  const error = isCutOff ? new HttpError(400, because("cut_off")) : toHttpError(thrown);
  const { status, message, headers } = error;
  // Don't log the query, headers or body: each can contain a key or a password.
  if (status >= 500) logError(`${c.req.method} ${c.req.path}`, thrown);
  if (error.cause instanceof RateLimitError && error.cause.limit)
    await countRefusals(c.var.database.counters, error.cause.limit, 1).catch(() => {});

  if (!isPage(c.req.path)) {
    const errors =
      thrown instanceof ValidationError
        ? thrown.errors
        : status === 422
          ? { base: [message] }
          : undefined;
    return c.json({ message, errors }, status, headers);
  }
  const { t } = c.var;
  const title = errorTitle(t, error);
  return renderTitledPage(
    c,
    { title, error, isNarrow: true },
    <p>
      <Link to="/">{t("errors.go_home")}</Link>
    </p>,
  );
}

/** Middleware that shows the form again with the error, if it is a client error (4xx). */
export function onFormError(
  showForm: (c: Context, error: HttpError) => Response | Promise<Response>,
): MiddlewareHandler {
  return async (c, next) => {
    await next();
    const error = c.error && toHttpError(c.error);
    if (error && error.status < 500) c.res = await showForm(c, error);
  };
}
