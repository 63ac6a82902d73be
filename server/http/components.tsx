import { randomUUID } from "node:crypto";
import { type Child, createContext, type JSX, type PropsWithChildren, useContext } from "hono/jsx";
import type { Site } from "./site.js";

type Attributes<Tag extends keyof JSX.IntrinsicElements> = JSX.IntrinsicElements[Tag];

export const SiteContext = createContext<Pick<Site, "url" | "prefix">>({ url: "", prefix: "" });

export const useSite = () => useContext(SiteContext);

/** A link to a path on this site. */
export const Link = ({
  to,
  children,
  ...attributes
}: PropsWithChildren<{ to: string }> & Attributes<"a">) => (
  <a href={useSite().prefix + to} {...attributes}>
    {children}
  </a>
);

interface FormProps extends PropsWithChildren {
  /** The path on this site that the form posts to. */
  to: string;
  class?: string;
  enctype?: "multipart/form-data";
  /** Set if the response is streamed. It can't be replayed, so the route must handle a repeat. */
  isStreamed?: boolean;
}

/** The field that tells one rendered form from another. See repeated-forms.ts. */
export const FORM_ID_FIELD = "_form";

export const Form = ({ to, children, isStreamed, ...attributes }: FormProps) => (
  <form method="post" action={useSite().prefix + to} {...attributes}>
    {children}
    {!isStreamed && <input type="hidden" name={FORM_ID_FIELD} value={randomUUID()} />}
  </form>
);

const FORM_ID = new RegExp(`(?<=<input type="hidden" name="${FORM_ID_FIELD}" value=")[^"]+`, "g");

/** Gives the forms of a cached page ids of their own, so that no two visits share one. */
export const withNewFormIds = (html: string): string => html.replace(FORM_ID, () => randomUUID());

export const Script = ({ path, async }: { path: string; async?: boolean }) => (
  <script src={useSite().prefix + path} async={async} />
);

export const Field = ({ label, id, ...input }: { label: string } & Attributes<"input">) => (
  <p class="field">
    <label for={id ?? input.name}>{label}</label>
    <input id={id ?? input.name} {...input} />
  </p>
);

export const Checkbox = (props: { label: string; name: string; checked: boolean }) => (
  <label>
    <input type="checkbox" name={props.name} checked={props.checked} /> {props.label}
  </label>
);

interface SelectProps {
  label: string;
  name: string;
  value: string;
  /** Option labels, keyed by value. */
  options: Record<string, string>;
}

export const Select = ({ label, name, value, options }: SelectProps) => (
  <p class="field">
    <label for={name}>{label}</label>
    <select id={name} name={name}>
      {Object.entries(options).map(([option, text]) => (
        <option value={option} selected={option === value}>
          {text}
        </option>
      ))}
    </select>
  </p>
);

/** A list with a heading. Renders nothing if there are no rows. */
export const Section = ({ heading, rows }: { heading: string; rows: Child[] }) =>
  rows.length === 0 ? null : (
    <>
      <h2>{heading}</h2>
      <ul class="rows">{rows}</ul>
    </>
  );
