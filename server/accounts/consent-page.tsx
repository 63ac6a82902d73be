import type { Context } from "hono";
import { addressWithCode } from "../../protocol/authorization.js";
import { Form, Script } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { checkRoomFor, digest, issueKey } from "./keys.js";

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

export function show(c: Context) {
  const { returnTo, isPopup } = c.var.authorizationRequest;
  const here = `/authorize?${new URL(c.req.url).searchParams}`;
  return renderPage(
    c,
    { title: "Allow this site?", isNarrow: true },
    <>
      <h1>Allow this site?</h1>
      <p class="origin">{returnTo.origin}</p>
      {returnTo.protocol === "http:" && !LOOPBACK.test(returnTo.hostname) && (
        <p class="problem">
          <strong>This site is not secure.</strong> It uses plain http, so anyone on your network
          could take the key that you give it, and see or change what you follow.
        </p>
      )}
      <p>
        It asks to see and change what you follow, and how you share it. It never gets your
        password, and you can revoke it on your account page.
      </p>
      <Form to={here} class="actions">
        <button type="submit" class="primary">
          Allow
        </button>
        {!isPopup && <a href={returnTo.href}>Cancel</a>}
      </Form>
      <Form to="/session?_method=delete" class="aside">
        <input type="hidden" name="return_to" value={here} />
        You are <strong>{c.var.caller.user.login}</strong>.{" "}
        <button type="submit" class="link">
          Use another account
        </button>
      </Form>
    </>,
  );
}

/** Its script posts the code to the widget, which then closes this window. */
const HandOver = ({ origin, code }: { origin: string; code: string }) => (
  <>
    <h1>Nearly there</h1>
    <p>
      If this window stays open, paste this code into the widget on <strong>{origin}</strong>, and
      nowhere else.
    </p>
    <p>
      <code id="code" class="secret" data-origin={origin}>
        {code}
      </code>
    </p>
    <Script path="/assets/hand-over.js" />
  </>
);

export async function allow(c: Context): Promise<Response> {
  const { caller, authorizationRequest: request } = c.var;
  const { origin } = request.returnTo;
  const challenge = request.isPlain ? digest(request.challenge) : request.challenge;
  const code = await caller.write(async (db) => {
    await checkRoomFor(db, caller.user.id, "site", origin);
    return issueKey(db, { user_id: caller.user.id, kind: "code", label: origin, challenge });
  });
  if (!request.isPopup) return redirect(c, addressWithCode(request, code));
  return renderPage(
    c,
    { title: "Allowed", isNarrow: true },
    <HandOver origin={origin} code={code} />,
  );
}
