import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { hashPassword } from "../accounts/passwords.js";
import { resetPassword } from "../accounts/revocation.js";
import { createUser, newLogin, newUserFields, updateUser, userByLogin } from "../accounts/users.js";
import { fields, validate } from "../errors/validation.js";
import { type Command, DB_FLAG, fail, withDatabase } from "./command.js";

export const user: Command = {
  summary: "make a user or reset a password, read from a prompt or standard input",
  argument: "LOGIN",
  flags: { db: DB_FLAG, admin: { help: "make the user an administrator" } },
  async run({ argument, flag, isSet }) {
    validate(fields({ login: newLogin }), { login: argument });
    const given = { login: argument, password: await readPassword() };
    const { login, password } = validate(newUserFields, given);
    const hash = await hashPassword(password);
    const outcome = await withDatabase(flag("db"), (database) =>
      database.write(async (db) => {
        const known = await userByLogin(db, login);
        const { id } = known ?? (await createUser(db, login, hash));
        if (known) await resetPassword(db, id, hash);
        if (isSet("admin")) await updateUser(db, id, { admin: 1 });
        const who = `${login} (user ${id}${isSet("admin") ? ", an administrator" : ""})`;
        return known
          ? `Reset the password of ${who}, and revoked their keys. Their email address and webhook are removed.`
          : `Made ${who}.`;
      }),
    );
    console.log(outcome);
  },
};

async function readPassword(): Promise<string> {
  const terminal = !!process.stdin.isTTY;
  // Discards the terminal's echo, so that the password is not shown.
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const readline = createInterface({ input: process.stdin, output, terminal });
  const lines = readline[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (terminal) process.stderr.write(prompt);
    const { value } = await lines.next();
    if (terminal) process.stderr.write("\n");
    return value ?? "";
  };
  try {
    const password = await ask("Password: ");
    if (terminal && password && (await ask("Once more: ")) !== password) {
      fail("The two passwords differ.");
    }
    return password;
  } finally {
    readline.close();
  }
}
