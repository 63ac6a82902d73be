import type { Person } from "../../protocol/types.js";
import { Link, useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { type Paging, withQuery } from "../http/paging.js";

interface RowProps {
  job?: string;
  isEditable?: boolean;
  /** The `region` parameter of the current URL, which the row's link preserves. */
  region?: string | undefined;
}

export function EditLink({ to, name }: { to: string; name: string }) {
  const t = useTranslator();
  return (
    <Link to={to} class="link" aria-label={t("browse.editNamed", { name })}>
      {t("browse.edit")}
    </Link>
  );
}

const Tag = ({ text }: { text?: string }) => (text ? <span class="tag">{text}</span> : null);

/** Translates the built-in role names. Roles that an operator entered are shown as typed. */
export function JobTag({ job }: { job?: string }) {
  const t = useTranslator();
  return <Tag text={job === "director" || job === "actor" ? t(`browse.${job}`) : job} />;
}

export const PersonRow = ({ person, job, isEditable, region }: { person: Person } & RowProps) => (
  <li>
    <span class="grow">
      <Link to={withQuery(`/people/${person.id}`, { region })}>{person.name}</Link>
    </span>
    <JobTag job={job} />
    {isEditable && <EditLink to={`/people/${person.id}/edit`} name={person.name} />}
  </li>
);

interface SearchFormProps {
  to: string;
  query: string;
  label: string;
  /** The `region` parameter of the current URL, which the search preserves. */
  region?: string | undefined;
}

export const SearchForm = ({ to, query, label, region }: SearchFormProps) => (
  <search>
    <form action={useSite().prefix + to} class="actions">
      <input
        class="grow"
        type="search"
        name="query"
        value={query}
        aria-label={label}
        placeholder={label}
      />
      {region && <input type="hidden" name="region" value={region} />}
      <button type="submit" class="primary">
        {useTranslator()("browse.search")}
      </button>
    </form>
  </search>
);

export const NextPage = ({ to, search }: { to: string; search: Paging }) => (
  <p>
    <Link to={withQuery(to, { ...search, page: search.page + 1 })} rel="next">
      {useTranslator()("browse.nextPage")}
    </Link>
  </p>
);

export function EmptyCatalogue() {
  const t = useTranslator();
  const link = <Link to="/admin">{t("browse.adminPage")}</Link>;
  return (
    <p class="quiet">{t.parts("browse.emptyCatalogue", { link, flag: <code>--tmdb</code> })}</p>
  );
}
