import type { Context } from "hono";
import type { Child, JSX } from "hono/jsx";
import { ValidationError } from "../errors/errors.js";
import { Form, Link } from "../http/components.js";
import { renderTitledPage } from "../http/layout.js";
import { ConflictError, digestOf, FormEdits, quote, seenField } from "./form-edits.js";

declare module "hono" {
  interface ContextVariableMap {
    /** The form row that is currently being saved, so that an error is shown on that row. */
    rowBeingSaved: string | undefined;
  }
}

/**
 * The values and errors of a form or of one of its rows. The values are the stored ones, except in
 * the fields that were edited in a submission that has just been rejected.
 */
export class FormState {
  readonly #edits: FormEdits | undefined;
  readonly #errors: Record<string, string[]>;
  readonly #showsConflicts: boolean;

  constructor(
    c: Context,
    /** The path that the form posts to. */
    readonly path: string,
    readonly stored: object = {},
    readonly row?: string,
  ) {
    const isRejected = c.error && c.req.method === "POST" && c.req.path === path;
    this.#edits = isRejected ? new FormEdits(c.var.body, row) : undefined;
    const error = isRejected && c.var.rowBeingSaved === row ? c.error : undefined;
    this.#errors = error instanceof ValidationError ? error.errors : {};
    this.#showsConflicts = c.error instanceof ConflictError;
  }

  /** Returns a field's `name` attribute, prefixed with the row if there is one. */
  field(name: string): string {
    return this.row ? `${this.row}[${name}]` : name;
  }

  #storedValue(name: string): string {
    return `${Reflect.get(this.stored, name) ?? ""}`;
  }

  value(name: string): string {
    return this.#edits?.editedValue(name) ?? this.#storedValue(name);
  }

  #hasConflict(name: string): boolean {
    const stored = this.#storedValue(name);
    return (
      this.#showsConflicts && this.value(name) !== stored && !!this.#edits?.isStale(name, stored)
    );
  }

  /**
   * Returns the digest of the stored value that the editor has seen. An edited field keeps its
   * first digest until its conflict is shown, so that nobody overwrites a change unseen.
   */
  seenDigest(name: string): string {
    const isPending = this.value(name) !== this.#storedValue(name) && !this.#hasConflict(name);
    return (isPending && this.#edits?.seenDigest(name)) || digestOf(this.#storedValue(name));
  }

  error(name: string): string | undefined {
    if (this.#hasConflict(name)) return `is now ${quote(this.#storedValue(name))}`;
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

/** An `Input` for a record's field, which is saved only if it was edited. See form-edits.ts. */
export const TrackedInput = (props: InputProps) => (
  <>
    <Input {...props} />
    <input
      type="hidden"
      name={props.form.field(seenField(props.name))}
      value={props.form.seenDigest(props.name)}
    />
  </>
);

interface Confirmation {
  title: string;
  consequence: Child;
  /** Further inputs, shown above the button. */
  options?: Child;
  button: string;
  path: string;
  back: string;
}

/** Renders a confirmation page for an action that can't be undone. */
export const confirmationPage = (
  c: Context,
  { title, consequence, options, button, path, back }: Confirmation,
) =>
  renderTitledPage(
    c,
    { title, viewer: c.var.caller.user },
    <>
      <p>{consequence} This can't be undone.</p>
      <Form to={path}>
        {options}
        <p class="actions">
          <button type="submit" class="danger">
            {button}
          </button>
          <Link to={back}>Cancel</Link>
        </p>
      </Form>
    </>,
  );
