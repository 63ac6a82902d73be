import type { AnchorHTMLAttributes } from "preact";

type Props = Pick<AnchorHTMLAttributes<HTMLAnchorElement>, "children" | "tabIndex"> & {
  url?: string | null;
};

/** A link to another site. Renders plain text unless the URL is http or https. */
export function OutsideLink({ url, children, tabIndex }: Props) {
  if (!url || !/^https?:/i.test(url)) return <span>{children}</span>;
  return (
    <a part="link" href={url} target="_blank" rel="noopener" tabIndex={tabIndex}>
      {children}
    </a>
  );
}
