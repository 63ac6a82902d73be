import type { Context } from "hono";
import { Link } from "../http/components.js";
import { withQuery } from "../http/paging.js";

interface Props {
  c: Context;
  /** The formats that have releases. */
  formats: string[];
  chosen: string[];
}

/** Links that filter the current page by format. Renders nothing if there is nothing to choose. */
export function FormatFilter({ c, formats, chosen }: Props) {
  const { t } = c.var;
  if (formats.length < 2 && chosen.length === 0) return null;
  const { page: _page, release_format: _classicFormat, ...kept } = c.req.query();
  const choice = (format: string, text: string, isChosen: boolean) => (
    <Link
      to={withQuery(c.req.path, { ...kept, format })}
      aria-current={isChosen ? "true" : undefined}
    >
      {text}
    </Link>
  );
  return (
    <nav class="chips" aria-label={t("browse.format")}>
      {choice("", t("browse.allFormats"), chosen.length === 0)}
      {[...new Set([...formats, ...chosen])].map((format) =>
        choice(format, t.format({ format }), chosen.includes(format)),
      )}
    </nav>
  );
}
