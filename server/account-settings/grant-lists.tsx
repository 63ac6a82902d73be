import type { SiteGrant } from "../accounts/feed-keys.js";
import { BUILT_IN_LABELS, type Key } from "../accounts/keys.js";
import type { UserRow } from "../accounts/users.js";
import { Form } from "../http/components.js";
import { useTranslator } from "../http/language.js";

interface GrantProps {
  label: string;
  since: string;
  path: string;
  /** Warns which secret feed URLs stop working when this key or site is revoked. */
  linksWarning: string;
}

const Grant = ({ label, since, path, linksWarning }: GrantProps) => {
  const t = useTranslator();
  return (
    <li>
      <span class="grow">
        {label}
        <small class="quiet">{t.day(since.slice(0, 10))}</small>
        {linksWarning && <small class="quiet">{linksWarning}</small>}
      </span>

      <Form to={`${path}?_method=delete`}>
        <button type="submit" aria-label={t("accounts.revokeNamed", { name: label })}>
          {t("accounts.revoke")}
        </button>
      </Form>
    </li>
  );
};

export function SiteList({ user, sites }: { user: UserRow; sites: SiteGrant[] }) {
  const t = useTranslator();
  if (sites.length === 0) return <p class="quiet">{t("accounts.noSites")}</p>;
  const links = t(user.sites_know_feed_key ? "accounts.stopsAllLinks" : "accounts.stopsSiteLinks");
  return (
    <ul class="rows">
      {sites.map(({ id, origin, created_at }) => (
        <Grant
          label={origin}
          since={created_at}
          path={`/account/sites/${id}`}
          linksWarning={links}
        />
      ))}
    </ul>
  );
}

export function ApiKeyList({ keys }: { keys: Key[] }) {
  const t = useTranslator();
  const translated = new Map([
    [BUILT_IN_LABELS.unnamed, t("accounts.unnamedKey")],
    [BUILT_IN_LABELS.login, t("accounts.loginKey")],
  ]);
  if (keys.length === 0) return <p class="quiet">{t("accounts.noKeys")}</p>;
  return (
    <ul class="rows">
      {keys.map(({ id, label, created_at, knows_feed_key }) => (
        <Grant
          label={translated.get(label) ?? label}
          since={created_at}
          path={`/account/keys/${id}`}
          linksWarning={knows_feed_key ? t("accounts.stopsOwnLinks") : ""}
        />
      ))}
    </ul>
  );
}
