import { expect, test } from "vitest";
import { startStubSite } from "../support/stub-site.js";
import { replay, transcript } from "../support/transcript.js";

const withoutTimes = (body) => body.replace(/\d{4}\/\d\d\/\d\d \d\d:\d\d:\d\d \+0000/g, "TIME");

test("classic mode answers every recorded exchange byte for byte, but for the time", async () => {
  const { url, state } = await startStubSite({ classic: true });
  const keys = Object.fromEntries(
    transcript.given.users.map(({ login }) => [login, state.addUser({ login }).api_key]),
  );
  for (const { title } of transcript.given.movies) state.addMovie({ title });

  for (const { name, request, response } of transcript.exchanges) {
    const { status, headers, text } = await replay(url, keys, request);
    const location = headers.location?.replace(url, "");
    expect(
      { status, type: headers["content-type"], location, body: withoutTimes(text) },
      name,
    ).toEqual({
      ...response,
      body: withoutTimes(response.body),
    });
  }
});
