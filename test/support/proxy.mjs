import { once } from "node:events";
import { createServer, request } from "node:http";

/**
 * A proxy on loopback in front of the port that `target` gives. Unlike a browser's own record, its
 * `requests` have the preflights. It awaits `before` for each request, and passes on the path that
 * `rewrite` makes of its address.
 */
export async function startProxy(target, { before, rewrite = (path) => path } = {}) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const seen = { method, url, bytes: 0, start: performance.now() };
    requests.push(seen);
    seen.ended = once(outgoing, "close").then(() => {
      seen.end = performance.now();
    });
    await before?.();
    const options = { host: "127.0.0.1", port: target(), path: rewrite(url), method, headers };
    const onward = request({ ...options, agent: false }, (answer) => {
      seen.status = answer.statusCode;
      answer.on("data", (chunk) => {
        seen.bytes += chunk.length;
      });
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://localhost:${server.address().port}`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
