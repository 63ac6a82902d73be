// Stores the responses to recent form submissions. They are in the database, because a repeat may
// reach another server, and encrypted, because they can hold a session cookie or a new API key.

import { createCipheriv, createDecipheriv, hash, randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../database/database.js";
import { fromNow, now, timestamps } from "../util/days.js";

export interface FormResult {
  status: number;
  headers: [string, string][];
  body: string;
  /** The browser's cookies before and after the response. A repeat must have one of the two. */
  cookies: string[];
}

/** How long a repeat waits for the first submission, whose server may have stopped. */
const CLAIM_SECONDS = 30;
const POLL_MS = 50;
/** Bounds the table, since anyone can send some forms without limit. */
const MAX_RESULTS = 5000;
const IV_BYTES = 12;
const TAG_BYTES = 16;

function encrypt(key: Buffer, result: FormResult): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, iv);
  const bytes = Buffer.concat([cipher.update(JSON.stringify(result)), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), bytes]).toString("base64");
}

function decrypt(key: Buffer, stored: string): FormResult {
  const bytes = Buffer.from(stored, "base64");
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, IV_BYTES));
  decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  const text = decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES));
  return JSON.parse(Buffer.concat([text, decipher.final()]).toString());
}

/** The stored result of one submission. `content` is all that the browser sent, and is never stored. */
export class Submission {
  readonly #database: Database;
  readonly #key: Buffer;
  readonly #hash: string;

  constructor(database: Database, content: string) {
    this.#database = database;
    this.#key = hash("sha256", content, "buffer");
    this.#hash = hash("sha256", this.#key, "base64url");
  }

  /**
   * Returns the result of an earlier, identical submission, and waits for it if need be. If there is
   * none, the caller must handle this one, and then call `save` or `release`.
   */
  async claim(): Promise<FormResult | undefined> {
    for (;;) {
      const earlier = await this.#database.read
        .selectFrom("form_results")
        .select("response")
        .where("hash", "=", this.#hash)
        .where("expires_at", ">", now())
        .executeTakeFirst();
      if (earlier?.response) return decrypt(this.#key, earlier.response);
      if (!earlier && (await this.#insert())) return undefined;
      await sleep(POLL_MS);
    }
  }

  #insert(): Promise<boolean> {
    return this.#database.write(async (db) => {
      await db.deleteFrom("form_results").where("expires_at", "<=", now()).execute();
      const row = await db
        .insertInto("form_results")
        .values({ hash: this.#hash, expires_at: fromNow(CLAIM_SECONDS * 1000), ...timestamps() })
        .onConflict((conflict) => conflict.doNothing())
        .returning("id")
        .executeTakeFirst();
      if (row)
        await db
          .deleteFrom("form_results")
          .where("id", "<=", row.id - MAX_RESULTS)
          .execute();
      return !!row;
    });
  }

  async save(result: FormResult, seconds: number): Promise<void> {
    const changes = { response: encrypt(this.#key, result), expires_at: fromNow(seconds * 1000) };
    await this.#database.write((db) =>
      db.updateTable("form_results").set(changes).where("hash", "=", this.#hash).execute(),
    );
  }

  async release(): Promise<void> {
    await this.#database.write((db) =>
      db.deleteFrom("form_results").where("hash", "=", this.#hash).execute(),
    );
  }
}
