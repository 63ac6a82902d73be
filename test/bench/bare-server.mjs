// The limit: node:http sending one recorded answer to every request.
import { createServer } from "node:http";

const headers = JSON.parse(process.argv[2]);
const body = Buffer.from(process.argv[3], "base64");
const server = createServer((_, response) => response.writeHead(200, headers).end(body));
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
