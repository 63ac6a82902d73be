import { randomBytes } from "node:crypto";
import { sql } from "kysely";
import { createTable, runAll, type Step } from "../schema-3/dialect.js";

const PRIORITY = `case queued.kind when 'code' then 0 when 'reset' then 0 when 'reminder' then 2
  when 'news' then 3 else 1 end`;
const KEPT_COLUMNS = ["created_at", "updated_at", "kind", "attempts", "due_at", "deferred_seconds"];
const COLUMNS = `${KEPT_COLUMNS.join()}, priority, has_failed, transport`;
const VALUES = `${KEPT_COLUMNS.map((name) => `queued.${name}`).join()}, ${PRIORITY},
  case when queued.attempts > 0 then 1 else 0 end`;

/** Replaces `outbox` and `letters` with one table, and keeps every message that is waiting. */
export const mergeQueues: Step = async (db, dialect) => {
  const { text, integer } = dialect;
  await runAll(db, [
    "create table old_outbox as select * from outbox",
    "drop table outbox",
    createTable(
      dialect,
      "outbox",
      `kind ${text} not null, transport ${text} not null, priority ${integer} not null,
      rank ${integer} not null default 0,
      channel_id ${integer} references channels (id) on delete cascade,
      address ${text}, login ${text}, code_id ${integer}, secret ${text},
      attempts ${integer} not null default 0, has_failed ${integer} not null default 0,
      deferred_seconds ${integer} not null default 0, failure ${text},
      due_at ${text} not null, expires_at ${text}`,
    ),
    "create unique index outbox_by_channel on outbox (channel_id, kind)",
    "create index outbox_queues on outbox (transport, priority, has_failed, rank, due_at, id)",
    `insert into outbox (${COLUMNS}, channel_id, failure)
      select ${VALUES}, channels.kind, queued.channel_id, queued.failure
      from old_outbox as queued join channels on channels.id = queued.channel_id order by queued.id`,
    "drop table old_outbox",
    // The new table's ids start again, so the letters' ids are moved out of their way.
    "alter table reminder_links rename column letter_id to message_id",
    "update reminder_links set message_id = -message_id",
  ]);

  const letters = await sql<{ id: number }>`select id from letters order by id`.execute(db);
  for (const { id } of letters.rows) {
    const { rows } = await sql<{ id: number }>`
      insert into outbox (${sql.raw(COLUMNS)}, address, login, code_id, secret, channel_id)
      select ${sql.raw(VALUES)}, 'email', address, nullif(login, ''), code_id, ${randomBytes(24).toString("hex")},
        (select channels.id from channels join users on users.id = user_id
          where queued.kind = 'new_address' and users.login = queued.login and channels.kind = 'email')
      from letters as queued where id = ${id} returning id`.execute(db);
    await sql`update reminder_links set message_id = ${rows[0]?.id} where message_id = ${-id}`.execute(
      db,
    );
  }
  const inAWeek = new Date(Date.now() + 7 * 86_400_000).toISOString();
  await sql`update outbox set expires_at = ${inAWeek}
    where kind in ('confirmation', 'new_address', 'reminder')`.execute(db);
  await runAll(db, ["drop table letters"]);
};

/** Records where reminders came from, so that one network can't use up another's allowance. */
export const addReminderOrigins: Step = (db, { text, integer }) =>
  runAll(db, [
    `alter table reminders add column requester ${text}`,
    `alter table reminder_links add column ip_hash ${text}`,
    `alter table reminder_links add column network_hash ${text}`,
    `alter table reminder_links add column is_tagged ${integer} not null default 0`,
    "create index reminder_links_by_network on reminder_links (network_hash)",
    "create index reminder_links_unanswered on reminder_links (is_used, created_at)",
    `alter table mailboxes add column confirmation_sent_at ${text}`,
  ]);
