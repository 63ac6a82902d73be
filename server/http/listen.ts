import { createServer, type RequestListener, type Server } from "node:http";
import type { Socket } from "node:net";
import { codeOf, UnavailableError } from "../errors/errors.js";

export interface Listening {
  port: number;
  /** Stops accepting requests, and resolves when the in-flight ones have finished. */
  close(): Promise<void>;
}

/** How long a shutdown waits for in-flight requests. */
const SHUTDOWN_GRACE_MS = 35_000;

/**
 * Larger than Node's default, because a login request carries the host page's URL, encoded twice,
 * in both its own URL and its Referer.
 */
const MAX_HEADER_BYTES = 65_536;

const CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another with --port",
  EACCES: "that port needs more rights. Choose another with --port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "there is no such host",
};

/**
 * Starts an HTTP server. `listenerFor` receives the bound port, which for port 0 is known only once
 * the server is listening.
 */
export function listen(
  host: string,
  port: number,
  listenerFor: (port: number) => RequestListener,
): Promise<Listening> {
  // The keep-alive timeout exceeds a proxy's usual 60 seconds, so that the proxy closes idle
  // connections first.
  const server = createServer({ keepAliveTimeout: 65_000, maxHeaderSize: MAX_HEADER_BYTES });
  return new Promise((resolve, reject) => {
    server.once("error", (error) => {
      const cause = CAUSES[codeOf(error)] ?? error.message;
      reject(new UnavailableError(`Can't listen on ${host}:${port}: ${cause}.`));
    });
    server.listen(port, host, () => {
      const address = server.address();
      const bound = typeof address === "object" && address ? address.port : port;
      server.on("request", listenerFor(bound));
      resolve({ port: bound, close: closer(server) });
    });
  });
}

function closer(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.once("close", () => sockets.delete(socket));
  });
  return async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.prependListener("request", (_request, response) => {
      response.setHeader("Connection", "close");
    });
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      // Browsers open connections in advance, and Node does not count an unused socket as idle.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 25);
    const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
    await closed;
    clearInterval(sweep);
    clearTimeout(deadline);
  };
}
