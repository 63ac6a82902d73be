import { createStubs } from "movielist/stubs";
import { getResponse } from "msw";
import { readProjectFile } from "./files.js";
import { gate, serve } from "./http.js";

/**
 * The stubs behind real HTTP, beside the built widget files, so that a browser meets CORS and
 * real connections. `page` is served at the root, for tests on the server's own origin.
 */
export async function startStubSite({ classic = false, page = "" } = {}) {
  const holds = [];
  const aborted = [];
  const url = await serve(async (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    if (path === "/") return outgoing.writeHead(200, { "Content-Type": "text/html" }).end(page);
    if (path.startsWith("/widgets/")) {
      const type = { "Content-Type": "text/javascript", "Access-Control-Allow-Origin": "*" };
      return outgoing.writeHead(200, type).end(readProjectFile(`dist${path}`));
    }
    outgoing.on("close", () => outgoing.writableEnded || aborted.push(path));
    const body = /GET|HEAD/.test(method) ? undefined : Buffer.concat(await incoming.toArray());
    const hold = holds.find((each) => !each.isTaken && `${method} ${path}`.startsWith(each.on));
    if (hold) hold.isTaken = true;
    if (hold?.isBefore) await hold.opened;
    const response = await getResponse(
      handlers,
      new Request(url + path, { method, headers, body }),
    );
    await hold?.opened;
    if (!response) return outgoing.writeHead(404).end();
    if (response.type === "error") return outgoing.destroy();
    // Chromium repeats a request by itself when a reused connection drops.
    outgoing.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      Connection: "close",
    });
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  }, "localhost");
  const { handlers, state } = createStubs({ site: url, classic });

  return {
    url,
    state,
    /** The paths of requests that the browser gave up. */
    aborted,
    /** Keeps back the answer to the next such request, or with `isBefore` the request itself. */
    hold(on, isBefore = false) {
      const hold = Object.assign(gate(), { on, isBefore, isTaken: false });
      holds.push(hold);
      return hold;
    },
    requests: (start) =>
      state.requests.filter(({ method, path }) => `${method} ${path}`.startsWith(start)),
  };
}
