import type { ButtonHTMLAttributes } from "preact";

/** A button. Pass `part="link"` to style it as a link. */
export function Button({ children, ...props }: ButtonHTMLAttributes<HTMLButtonElement>) {
  return (
    <button type="button" part="button" {...props}>
      {children}
    </button>
  );
}
