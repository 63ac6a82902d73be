import { expect, test } from "vitest";
import { payloadFor, requestUrlFor } from "../../../server/delivery/webhook.js";
import { DEFAULT_WEBHOOK_HOSTS, webhookProblem } from "../../../server/delivery/webhook-hosts.js";
import { translatorFor } from "../../../server/language/translator.js";

// No address here is ever called.
const hosts = { ...DEFAULT_WEBHOOK_HOSTS, added: ["chat.example", "hooks.example:8080"] };

test.each([
  "https://discord.com/api/webhooks/1/a",
  "https://canary.discord.com/api/webhooks/1/a",
  "https://ptb.discord.com/api/webhooks/1/a",
  "https://HOOKS.slack.com:443/services/a",
  "https://ntfy.sh/films",
  "http://chat.example/a",
  "http://hooks.example:8080/a",
])("%s is allowed", (address) => {
  expect(webhookProblem(address, hosts)).toBeUndefined();
});

test.each([
  "http://ntfy.sh/films",
  "https://ntfy.sh:8443/films",
  "https://ntfy.sh.evil.example/",
  "https://other.discord.com/",
  "https://evilntfy.sh/",
  "https://ntfy.sh@evil.example/",
  "https://user:secret@ntfy.sh/",
  "https://evil.example\\@ntfy.sh/",
  "https://evil.example/#ntfy.sh",
  "http://chat.example:22/",
  "http://hooks.example/",
  "http://127.0.0.1/",
  "ftp://chat.example/",
  "ntfy.sh/films",
])("%s is not", (address) => {
  expect(webhookProblem(address, hosts).message).toEqual(expect.any(String));
});

const message = (lines) => ({
  t: translatorFor(),
  lines: lines.map((text) => ({ text })),
  data: { news: [] },
  clickUrl: "https://movies.example/user/interests",
});
const HOSTILE = "@everyone <!channel> <@1> [a](b) & co";

test("each service gets its form, in which a title mentions nobody", () => {
  const body = (address) => payloadFor({ address }, message([HOSTILE])).body;
  expect(JSON.parse(body("https://discord.com/api/webhooks/1/a"))).toEqual({
    content: "@\u200beveryone \\<!channel\\> \\<@\u200b1\\> \\[a\\](b) & co",
    allowed_mentions: { parse: [] },
    flags: 4,
  });
  expect(JSON.parse(body("https://hooks.slack.com/services/a"))).toEqual({
    text: "@\u200beveryone &lt;!channel&gt; &lt;@\u200b1&gt; [a](b) &amp; co",
    mrkdwn: false,
  });
  expect(body("https://ntfy.sh/films")).toBe(HOSTILE);
  expect(JSON.parse(body("http://chat.example/"))).toEqual({
    text: expect.not.stringContaining("@everyone"),
    news: [],
  });
});

test("a long message is cut to what the service takes, and says how much is left out", () => {
  const long = message(Array(500).fill("七人の侍 is out (theater)"));
  const { content } = JSON.parse(payloadFor({ address: "https://discord.com/" }, long).body);
  const { body } = payloadFor({ address: "https://ntfy.sh/films" }, long);
  expect(content.length).toBeLessThanOrEqual(2000);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(4096);
  const lines = body.split("\n");
  expect(lines.at(-1)).toBe(`… and ${501 - lines.length} more`);
});

test("Discord is asked to wait, and an address keeps its own query", () => {
  const address = "https://ptb.discord.com/api/webhooks/1/a?thread_id=2";
  expect(requestUrlFor({ address })).toBe(`${address}&wait=true`);
  expect(requestUrlFor({ address, webhook_kind: "slack" })).toBe(address);
});
