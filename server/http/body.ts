import { because } from "../errors/reason.js";
import { HttpError } from "./errors.js";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * A request body, either a form or JSON. It is parsed lazily, so that authentication errors are
 * reported before errors in the body.
 */
export class Body {
  readonly text: string;
  readonly #type: string;
  #pairs?: URLSearchParams;

  constructor(text = "", contentType = "") {
    this.text = text;
    this.#type = contentType.replace(/;.*/, "").trim().toLowerCase();
  }

  get #isForm(): boolean {
    return this.#type === "application/x-www-form-urlencoded" || this.#type === "";
  }

  get #form(): URLSearchParams {
    this.#pairs ??= new URLSearchParams(this.text);
    return this.#pairs;
  }

  /** Returns the last value of a form field, or undefined if it is missing or empty. */
  get(field: string): string | undefined {
    return (this.#isForm && this.#form.getAll(field).at(-1)) || undefined;
  }

  /** Returns every value of a form field, such as a group of checkboxes. */
  getAll(field: string): string[] {
    return this.#isForm ? this.#form.getAll(field) : [];
  }

  /** Returns the fields sent for a resource, whether or not they are nested under its name. */
  fields(resource: string): Record<string, unknown> {
    if (!this.text.trim()) return {};
    return this.#isForm ? this.#formFields(resource) : this.#jsonFields(resource);
  }

  #formFields(resource: string): Record<string, unknown> {
    const pairs = [...this.#form];
    const wrapped = pairs
      .filter(([name]) => name.startsWith(`${resource}[`) && name.endsWith("]"))
      .map(([name, value]) => [name.slice(resource.length + 1, -1), value]);
    return Object.fromEntries(wrapped.length > 0 ? wrapped : pairs);
  }

  #jsonFields(resource: string): Record<string, unknown> {
    if (!/[/+]json$/.test(this.#type)) {
      throw new HttpError(415, because("wrong_type"));
    }
    let parsed: unknown;
    try {
      parsed = JSON.parse(this.text.replace(/^\ufeff/, ""));
    } catch {
      throw new HttpError(400, because("not_json"));
    }
    const fields = isRecord(parsed) && resource in parsed ? parsed[resource] : parsed;
    if (!isRecord(fields)) throw new HttpError(400, because("not_object", { resource }));
    return fields;
  }
}
