import { FieldProblem } from "../../protocol/validation/problems.js";

const SERVICE_HOSTS = [
  "discord.com",
  "canary.discord.com",
  "ptb.discord.com",
  "discordapp.com",
  "canary.discordapp.com",
  "ptb.discordapp.com",
  "hooks.slack.com",
  "ntfy.sh",
];

/**
 * The allowlist of webhook hosts: the known services over https, and hosts that the operator adds.
 */
export interface WebhookHosts {
  services: string[];
  /** Hosts that the operator added, as `HOST` or `HOST:PORT`. These may also use http. */
  added: string[];
}

export const DEFAULT_WEBHOOK_HOSTS: WebhookHosts = { services: SERVICE_HOSTS, added: [] };

/** Returns why a webhook URL is not allowed, or undefined if it is. */
export function webhookProblem(
  address: string,
  { services, added }: WebhookHosts,
): FieldProblem | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:")
    return new FieldProblem("not_web_address");
  if (url.username || url.password) return new FieldProblem("has_credentials");
  const isSecure = url.protocol === "https:";
  const withPort = `${url.hostname}:${url.port || (isSecure ? 443 : 80)}`;
  if (added.includes(url.host) || added.includes(withPort)) return undefined;
  if (services.includes(url.host)) return isSecure ? undefined : new FieldProblem("not_https");
  const allowed = [...services, ...added].join(", ");
  return allowed
    ? new FieldProblem("other_host", { hosts: allowed })
    : new FieldProblem("not_offered");
}
