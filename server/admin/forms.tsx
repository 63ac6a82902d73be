import type { Context } from "hono";
import type { Child, JSX } from "hono/jsx";
import { ValidationError } from "../errors.js";
import { Form, Link } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { renderPage } from "../http/layout.js";

/** A form's values: the stored ones, or after a mistake in this very form, what was typed. */
export class FormState {
  readonly version: string | undefined;
  readonly #typed: Context["var"]["body"] | undefined;
  readonly #errors: Record<string, string[]>;

  constructor(
    c: Context,
    /** Where it posts to. */
    readonly path: string,
    readonly stored: {
      updated_at?: string;
      person?: string;
      name?: string | null | undefined;
    } = {},
  ) {
    const isRefused = c.error && c.req.method === "POST" && c.req.path === path;
    this.#typed = isRefused ? c.var.body : undefined;
    this.#errors = isRefused && c.error instanceof ValidationError ? c.error.errors : {};
    // Only someone who has been told of another's change may save over it.
    const hasBeenTold = c.error instanceof HttpError && c.error.status === 409;
    this.version = (!hasBeenTold && this.#typed?.get("version")) || stored.updated_at;
  }

  value(name: string): string {
    return this.#typed ? (this.#typed.get(name) ?? "") : `${Reflect.get(this.stored, name) ?? ""}`;
  }

  error(name: string): string | undefined {
    return this.#errors[name]?.join(", ");
  }
}

type InputProps = {
  form: FormState;
  label: string;
  name: string;
  rows?: number;
  hint?: Child;
} & Omit<JSX.IntrinsicElements["input"], "form">;

/** A labelled field that marks its own mistake. With `rows` it is a text area. */
export function Input({ form, label, name, rows, hint, ...attributes }: InputProps) {
  const id = `${form.path}/${name}`.replaceAll("/", "-");
  const error = form.error(name);
  const shared = {
    id,
    name,
    ...(hint ? { "aria-describedby": `${id}-hint` } : {}),
    ...(error && { "aria-invalid": "true", "aria-describedby": `${id}-error` }),
  };
  return (
    <p class="field">
      <label for={id}>{label}</label>
      {rows ? (
        <textarea {...shared} rows={rows}>
          {form.value(name)}
        </textarea>
      ) : (
        <input
          {...shared}
          value={attributes.type === "file" ? undefined : form.value(name)}
          {...attributes}
        />
      )}
      {hint && (
        <small id={`${id}-hint`} class="quiet">
          {hint}
        </small>
      )}
      {error && <small id={`${id}-error`} class="field-error">{`${label} ${error}`}</small>}
    </p>
  );
}

export const Version = ({ form }: { form: FormState }) => (
  <input type="hidden" name="version" value={form.version} />
);

/** Refuses a form that was opened before someone else's change, and says what the record now holds. */
export function checkVersion(c: Context, record: { updated_at: string }, typed: object): void {
  const version = c.var.body.get("version");
  if (!version || version === record.updated_at) return;
  const differences = Object.entries(typed).flatMap(([field, value]) => {
    const stored = Reflect.get(record, field);
    return (stored ?? null) === (value ?? null)
      ? []
      : `${field.replaceAll("_", " ")}: “${`${stored ?? ""}`.slice(0, 100)}”`;
  });
  if (differences.length === 0) return;
  throw new HttpError(
    409,
    `Someone else changed this after you opened it, so yours is not saved yet. It now has ${differences.join("; ")}. Send the form again to replace that with what you typed.`,
  );
}

interface Question {
  title: string;
  consequence: Child;
  button: string;
  path: string;
  back: string;
}

/** Asks before something that can't be undone. */
export const confirmationPage = (
  c: Context,
  { title, consequence, button, path, back }: Question,
) =>
  renderPage(
    c,
    { title, viewer: c.var.caller.user },
    <>
      <h1>{title}</h1>
      <p>{consequence} This can't be undone.</p>
      <Form to={path} class="actions">
        <button type="submit" class="danger">
          {button}
        </button>
        <Link to={back}>Cancel</Link>
      </Form>
    </>,
  );
