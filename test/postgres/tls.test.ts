import { execFileSync } from "node:child_process";
import { chownSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { postgres } from "../support/databases.js";
import { DATABASE_PASSWORD, serverFolder, startPostgres } from "../support/postgres.mjs";

const { folder, options } = serverFolder();
const authority = join(folder, "ca.crt");
let cluster = null;

// A provider with an authority of its own, which takes only TLS. The certificate is for localhost.
beforeAll(async () => {
  const issue = (name, subject, more = "") =>
    execFileSync(
      "openssl",
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout ${name}.key -out ${name}.crt -subj /CN=${subject}${more}`.split(
        " ",
      ),
      { cwd: folder, stdio: "pipe" },
    );
  issue("ca", "sample");
  issue("db", "localhost", " -CA ca.crt -CAkey ca.key -addext subjectAltName=DNS:localhost");
  if (options.uid) chownSync(join(folder, "db.key"), options.uid, options.gid);
  writeFileSync(join(folder, "hba.conf"), "hostssl all all 127.0.0.1/32 trust\n");
  cluster = await startPostgres(
    "fsync=off",
    "ssl=on",
    `ssl_cert_file=${folder}/db.crt`,
    `ssl_key_file=${folder}/db.key`,
    `hba_file=${folder}/hba.conf`,
  );
});
afterAll(async () => {
  await cluster?.stop();
  rmSync(folder, { recursive: true });
});

const addressWith = (query, host = "localhost") =>
  `${cluster.address.replace("127.0.0.1", host)}?${query.replace("FILE", authority)}`;

const outcomeOf = (address) =>
  openDatabase(address).then(
    (database) => database.close().then(() => "opened"),
    ({ message }) => message,
  );

function trustAuthority(variable) {
  vi.stubEnv(variable, authority);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test.each([
  ["SSL_CERT_FILE", "sslrootcert=system"],
  ["SSL_CERT_FILE", "sslmode=verify-full&sslrootcert=system"],
  ["NODE_EXTRA_CA_CERTS", "sslrootcert=system&sslmode=require"],
])("with the authority in %s, %s opens, and checks the host's name", async (variable, query) => {
  trustAuthority(variable);
  expect(await outcomeOf(addressWith(query))).toBe("opened");
  expect(await outcomeOf(addressWith(query, "127.0.0.1"))).toContain("for another host name");
});

test.each([
  ["sslmode=require", /authority that is not trusted.*add sslrootcert=FILE/],
  ["sslmode=verify-full", /authority that is not trusted/],
  ["sslrootcert=system", /authority that is not trusted/],
  ["uselibpqcompat=true&sslmode=require&sslrootcert=system", /authority that is not trusted/],
  ["sslmode=no-verify&sslrootcert=system", /can't go with sslmode=no-verify/],
  ["sslrootcert=FILE.gone", /sslrootcert .* can't be read \(ENOENT\): .*ca\.crt\.gone/],
  ["sslmode=disable", /Add sslmode=verify-full/],
])("%s fails, and says why", async (query, expected) => {
  const message = await outcomeOf(addressWith(query));
  expect(message).toMatch(expected);
  expect(message).not.toContain(DATABASE_PASSWORD);
});

test("a server with no TLS is named as the cause", async () => {
  expect(await outcomeOf(`${postgres}?sslrootcert=system`)).toContain("It offers no TLS.");
});

test.each([
  ["sslmode=verify-full&sslrootcert=FILE", "localhost"],
  ["uselibpqcompat=true&sslmode=verify-ca&sslrootcert=FILE", "127.0.0.1"],
])("the advice to add %s works", async (query, host) => {
  expect(await outcomeOf(addressWith(query, host))).toBe("opened");
});
