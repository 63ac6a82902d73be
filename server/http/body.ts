import type { IncomingMessage } from "node:http";
import { megabytes } from "../limits.js";
import { Refusal } from "../refusal.js";

export function readBytes(incoming: IncomingMessage, limit: number): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new Refusal(413, `The request's body is over the limit of ${megabytes(limit)}.`));
    if (Number(incoming.headers["content-length"]) > limit) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit) refuse();
      else chunks.push(chunk);
    });
    incoming.on("end", () => resolve(Buffer.concat(chunks)));
    incoming.on("error", () => reject(new Refusal(400, "The request's body was cut off.")));
  });
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A form or JSON. It is parsed on demand, so that "who are you?" is answered before "what?". */
export class Body {
  readonly #text: string;
  readonly #type: string;

  constructor(text = "", contentType = "") {
    this.#text = text;
    this.#type = contentType.replace(/;.*/, "").trim().toLowerCase();
  }

  get #isForm(): boolean {
    return this.#type === "application/x-www-form-urlencoded" || this.#type === "";
  }

  /** One field of a form. */
  get(field: string): string | undefined {
    return (this.#isForm && new URLSearchParams(this.#text).getAll(field).at(-1)) || undefined;
  }

  /** The fields sent for a resource, wrapped in its name or bare. */
  fields(resource: string): Record<string, unknown> {
    if (!this.#text.trim()) return {};
    return this.#isForm ? this.#formFields(resource) : this.#jsonFields(resource);
  }

  #formFields(resource: string): Record<string, unknown> {
    const pairs = [...new URLSearchParams(this.#text)];
    const wrapped = pairs
      .filter(([name]) => name.startsWith(`${resource}[`) && name.endsWith("]"))
      .map(([name, value]) => [name.slice(resource.length + 1, -1), value]);
    return Object.fromEntries(wrapped.length > 0 ? wrapped : pairs);
  }

  #jsonFields(resource: string): Record<string, unknown> {
    if (!/[/+]json$/.test(this.#type)) {
      throw new Refusal(415, "Send application/json or application/x-www-form-urlencoded.");
    }
    let parsed: unknown;
    try {
      parsed = JSON.parse(this.#text.replace(/^\ufeff/, ""));
    } catch {
      throw new Refusal(400, "The request's body is not valid JSON.");
    }
    const fields = isRecord(parsed) && resource in parsed ? parsed[resource] : parsed;
    if (!isRecord(fields)) throw new Refusal(400, `Send the ${resource} as a JSON object.`);
    return fields;
  }
}
