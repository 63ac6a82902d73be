import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { count } from "../language/plural.js";
import { RATE_LIMITS } from "../limits/limits.js";
import { countRefusals } from "../limits/rate-limiter.js";

/** Lists the rate limits that have refused a request lately. Renders nothing if none has. */
export async function limitsSection(c: Context) {
  const { database, site } = c.var;
  const refusing: Child[] = [];
  for (const [name, { max, minutes, what }] of Object.entries(RATE_LIMITS)) {
    const refusals = await countRefusals(database.counters, name, 0);
    if (refusals === 0) continue;
    const isCeiling = name === "remindersPerServer";
    refusing.push(
      <li>
        {count(refusals, "request was", "requests were")} refused by the limit on {what}, which is{" "}
        {(isCeiling ? site.remindersPerHour : max).toLocaleString("en-US")} in {minutes} minutes.{" "}
        {isCeiling && (
          <>
            To raise it, set <code>MOVIELIST_REMINDERS_PER_HOUR</code>.
          </>
        )}
      </li>,
    );
  }
  if (refusing.length === 0) return null;
  return (
    <>
      <h2>Limits reached in the last hour</h2>
      <ul class="facts">{refusing}</ul>
    </>
  );
}
