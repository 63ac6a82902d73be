import type { Context } from "hono";
import type { Child, JSX } from "hono/jsx";
import { ValidationError } from "../errors/errors.js";
import { Form, Link } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";

declare module "hono" {
  interface ContextVariableMap {
    /** The form row that is currently being saved, so that an error is shown on that row. */
    rowBeingSaved: string | undefined;
  }
}

/**
 * The values and errors of a form or of one of its rows. The values are the stored ones, or the
 * submitted ones if this same form was just rejected.
 */
export class FormState {
  readonly version: string | undefined;
  /**
   * The fields' values when the page was first opened. Set only when re-rendering after an error.
   */
  readonly shown: string | undefined;
  readonly #typed: Context["var"]["body"] | undefined;
  readonly #errors: Record<string, string[]>;

  constructor(
    c: Context,
    /** The path that the form posts to. */
    readonly path: string,
    readonly stored: {
      updated_at?: string;
      person?: string;
      name?: string | null | undefined;
    } = {},
    readonly row?: string,
  ) {
    const isRejected = c.error && c.req.method === "POST" && c.req.path === path;
    this.#typed =
      isRejected && (!row || c.var.body.getAll("rows").includes(row)) ? c.var.body : undefined;
    const error = isRejected && c.var.rowBeingSaved === row ? c.error : undefined;
    this.#errors = error instanceof ValidationError ? error.errors : {};
    // Use the stored version only after a conflict was shown, so nobody overwrites a change unseen.
    const hasSeenConflict = error instanceof HttpError && error.status === 409;
    this.version =
      (!hasSeenConflict && this.#typed?.get(this.field("version"))) || stored.updated_at;
    this.shown = this.#typed?.get(this.field("shown"));
  }

  /** Returns a field's `name` attribute, prefixed with the row if there is one. */
  field(name: string): string {
    return this.row ? `${this.row}[${name}]` : name;
  }

  value(name: string): string {
    if (this.#typed) return this.#typed.get(this.field(name)) ?? "";
    return `${Reflect.get(this.stored, name) ?? ""}`;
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

/** A labelled input that shows its validation error. With `rows`, it renders a textarea. */
export function Input({ form, label, name, rows, hint, ...attributes }: InputProps) {
  const id = `${form.row ?? form.path}/${name}`.replaceAll("/", "-");
  const error = form.error(name);
  const shared = {
    id,
    name: form.field(name),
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
  <input type="hidden" name={form.field("version")} value={form.version} />
);

/** A hidden field with a row's values at page load, which `isTouched` compares against. */
export function Shown({ form, names }: { form: FormState; names: string[] }) {
  const values = new URLSearchParams(
    names.map((name): [string, string] => [name, form.value(name)]),
  );
  return <input type="hidden" name={form.field("shown")} value={form.shown ?? `${values}`} />;
}

export const isTouched = (typed: Record<string, unknown>): boolean =>
  [...new URLSearchParams(`${typed.shown}`)].some(([name, value]) => typed[name] !== value);

/**
 * Optimistic locking: throws a 409 that lists the stored values if the record changed after the
 * form was opened and differs from what was submitted.
 */
export function checkVersion(
  version: string | undefined,
  record: { updated_at: string },
  typed: object,
): void {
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

interface Confirmation {
  title: string;
  consequence: Child;
  button: string;
  path: string;
  back: string;
}

/** Renders a confirmation page for an action that can't be undone. */
export const confirmationPage = (
  c: Context,
  { title, consequence, button, path, back }: Confirmation,
) =>
  renderTitledPage(
    c,
    { title, viewer: c.var.caller.user },
    <>
      <p>{consequence} This can't be undone.</p>
      <Form to={path} class="actions">
        <button type="submit" class="danger">
          {button}
        </button>
        <Link to={back}>Cancel</Link>
      </Form>
    </>,
  );
