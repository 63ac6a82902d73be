import { createClient } from "movielist";
import { serve } from "./http.js";

export const answer = (status, body, headers) => (response) =>
  response
    .writeHead(status, { "Content-Type": "application/json", ...headers })
    .end(JSON.stringify(body));

/** A server that gives these replies in turn, and a client for it. */
export async function scriptedSite(replies, options) {
  const seen = [];
  const url = await serve(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const body = Buffer.concat(await incoming.toArray()).toString();
    const turn = seen.push({ line: `${method} ${url}`, headers, body, at: performance.now() }) - 1;
    (replies[turn] ?? answer(418, {}))(outgoing);
  });
  return { url, seen, client: createClient({ site: url, ...options }) };
}

export const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error("The call succeeded.")),
    (error) => error,
  );
