import { existsSync, readFileSync } from "node:fs";
import { createSecureContext, rootCertificates } from "node:tls";
import type pg from "pg";
import { codeOf } from "../../errors/errors.js";
import { StorageError } from "../errors.js";

/** Paths of the system CA bundle on Debian, Red Hat, SUSE, and Alpine or macOS. */
const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

function systemAuthorities(): string[] {
  const { SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
  const files = [SSL_CERT_FILE || SYSTEM_BUNDLES.find(existsSync), NODE_EXTRA_CA_CERTS];
  const texts = files.flatMap((file) =>
    file && existsSync(file) ? readFileSync(file, "utf8") : [],
  );
  return [...rootCertificates, ...texts];
}

function readFileParameter(query: URLSearchParams, name: string): string | undefined {
  const path = query.getAll(name).at(-1);
  try {
    return path ? readFileSync(path, "utf8") : undefined;
  } catch (error) {
    throw new StorageError(
      `The file that ${name} names in the database's address can't be read (${codeOf(error)}): ${path}`,
    );
  }
}

/**
 * Builds pg's configuration. The URL is passed through unchanged unless it has
 * `sslrootcert=system`, which pg would treat as a file name.
 */
export function configOf(url: string): pg.ClientConfig {
  const [, base, search] = /^([^?]*)\??([^#]*)/.exec(url) ?? [];
  const query = new URLSearchParams(search);
  const [cert, key] = [readFileParameter(query, "sslcert"), readFileParameter(query, "sslkey")];
  if (query.getAll("sslrootcert").at(-1) !== "system") {
    // Check now that the file is readable. pg reads it for each connection, but its error would not
    // say which file is missing.
    readFileParameter(query, "sslrootcert");
    return { connectionString: url };
  }

  const mode = query.get("sslmode");
  if (mode === "disable" || mode === "no-verify")
    throw new StorageError(
      `sslrootcert=system checks the database's certificate, so it can't go with sslmode=${mode}. Use sslmode=verify-full.`,
    );
  const isDirect = query.get("sslnegotiation") === "direct";
  // Remove the TLS parameters from the URL, because pg would let them override our `ssl` option.
  for (const name of [...query.keys()]) if (/^(ssl|uselibpqcompat)/.test(name)) query.delete(name);
  return {
    connectionString: `${base}?${query}`,
    ssl: { secureContext: createSecureContext({ ca: systemAuthorities(), cert, key }) },
    ...(isDirect && { sslnegotiation: "direct" }),
  };
}

/**
 * Advice for TLS failures. The patterns match the error code followed by the message, because pg
 * and PgBouncer have no code for some of these failures.
 */
const FAILURES: [RegExp, string][] = [
  [
    /^(SELF_SIGNED_CERT_IN_CHAIN|DEPTH_ZERO_SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)|CERT_(UNTRUSTED|SIGNATURE_FAILURE))/,
    "Its certificate is from an authority that is not trusted here, and unlike psql, MovieList checks that with sslmode=require too. Download your provider's CA certificate, and add sslrootcert=FILE to the address, with sslmode=verify-full.",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    "Its certificate is for another host name. Put that name in the address. To check the authority alone, add uselibpqcompat=true&sslmode=verify-ca&sslrootcert=FILE.",
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    "A certificate has expired or is not valid yet. Check this machine's clock, and renew the certificate or the file that sslrootcert names.",
  ],
  [
    /^The server does not support SSL/,
    "It offers no TLS. Turn TLS on there, or, on a network that you trust, put sslmode=disable in the address.",
  ],
  [
    /^28000 .*valid client certificate|^ERR_SSL_\w*CERTIFICATE_REQUIRED/,
    "It asks for a client certificate. Add sslcert=FILE&sslkey=FILE to the address.",
  ],
  [
    /^28000 .*no encryption|^08P01 SSL required/,
    "It may take only connections with TLS. Add sslmode=verify-full to the address.",
  ],
  [
    /^ERR_(O?SSL|TLS)_/,
    "TLS could not be set up. Check sslmode, and the files that sslrootcert, sslcert and sslkey name in the address.",
  ],
];

/** Returns an error that names the cause and the fix, or undefined if this is not a TLS failure. */
export function explainTlsFailure(error: unknown): StorageError | undefined {
  if (!(error instanceof Error)) return undefined;
  const seen = `${codeOf(error)} ${error.message}`.trim();
  const [, advice] = FAILURES.find(([pattern]) => pattern.test(seen)) ?? [];
  if (!advice) return undefined;
  return new StorageError(`The connection to the database failed (${seen}). ${advice}`, {
    cause: error,
  });
}
