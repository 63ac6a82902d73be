import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CachedResponse } from "../../../server/http/cached-response.js";
import { collectBody, GzippedBody } from "../../../server/http/gzipped-body.js";

const lines = (count) => Array.from({ length: count }, (_, n) => `Amélie 🎬 ${n}\r\n`.repeat(100));

async function* written(pieces, failure?) {
  yield* pieces;
  if (failure) throw failure;
}

test.each([0, 3, 500])("%i pieces are answered as their joined text is", async (count) => {
  const text = lines(count).join("");
  const body = await collectBody(written(["", ...lines(count), ""]));
  expect(body instanceof GzippedBody).toBe(count === 500);
  const [collected, whole] = [body, text].map((each) => new CachedResponse(each, "ics", ""));
  expect(collected.replyTo().headers).toEqual(whole.replyTo().headers);
  expect(`${collected.replyTo().body}`).toBe(text);
  expect(collected.replyTo(whole.replyTo().headers.ETag).status).toBe(304);
});

test("a long body is sent compressed, or as one plain copy for all who need it", async () => {
  const answer = new CachedResponse(await collectBody(written(lines(500))), "ics", "");
  const { headers, body } = answer.replyTo("", "gzip");
  expect(headers).toMatchObject({ "Content-Encoding": "gzip", "Content-Length": `${body.length}` });
  expect(`${gunzipSync(body)}`).toBe(lines(500).join(""));
  const [first, second] = [answer.replyTo(), answer.replyTo()];
  expect(Object.is(first.body, second.body)).toBe(true);
});

test.each([3, 500])("a failure after %i pieces gives no shortened body", async (count) => {
  const failure = new Error("The database is gone.");
  await expect(collectBody(written(lines(count), failure))).rejects.toBe(failure);
});
