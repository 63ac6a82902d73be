#!/usr/bin/env node
import { parseArgs } from "node:util";
import { backup } from "./commands/backup.js";
import { type Command, fail, type Invocation, showProgress } from "./commands/command.js";
import { copy } from "./commands/copy.js";
import { demo } from "./commands/demo.js";
import { importCommand } from "./commands/import.js";
import { notify } from "./commands/notify.js";
import { publish } from "./commands/publish.js";
import { serve } from "./commands/serve.js";
import { sync } from "./commands/sync.js";
import { user } from "./commands/user.js";
import { printable } from "./database/location.js";
import { readPackageFile } from "./util/package-files.js";

const COMMANDS = new Map(
  Object.entries({ demo, serve, import: importCommand, sync, notify, publish, user, backup, copy }),
);

function usage(name: string, { summary, argument = "", flags }: Command): string {
  const lines = Object.entries(flags).map(
    ([flag, { value = "", help, default: fallback, variable }]) => {
      const shownDefault = variable ? `${variable}, else ${fallback}` : fallback;
      return `  ${`--${flag} ${value}`.padEnd(23)} ${help}${shownDefault ? ` (${shownDefault})` : ""}`;
    },
  );
  return [`${`movielist ${name} ${argument}`.padEnd(26)}${summary}`, ...lines].join("\n");
}

function readInvocation(name: string, command: Command, args: string[]): Invocation {
  const { flags } = command;
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, isRepeatable = false }]) => [
      flag,
      { type: value ? ("string" as const) : ("boolean" as const), multiple: isRepeatable },
    ]),
  );
  // Strict mode is off so that we can report bad flags with our own messages.
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const see = `See movielist ${name} --help.`;
  for (const [flag, value] of Object.entries(values)) {
    if (!Object.hasOwn(flags, flag)) fail(`${name} has no flag --${flag}. ${see}`);
    const needsValue = !!flags[flag]?.value;
    const hasValue = [value]
      .flat()
      .every((each) => typeof each === "string" && /^(?!--)./.test(each));
    if (needsValue && !hasValue) fail(`--${flag} needs a value. ${see}`);
    if (!needsValue && value !== true) fail(`--${flag} takes no value. ${see}`);
  }
  const [argument = ""] = positionals;
  const extra = positionals[command.argument ? 1 : 0];
  if (command.argument && !argument) fail(`${name} needs a ${command.argument}. ${see}`);
  if (extra !== undefined) fail(`${name} does not take "${extra}". ${see}`);
  return {
    argument,
    flag: (flag) =>
      String(
        values[flag] ?? (process.env[flags[flag]?.variable ?? ""] || flags[flag]?.default) ?? "",
      ),
    flags: (flag) => [values[flag] ?? []].flat().map(String),
    isSet: (flag) => flag in values,
  };
}

async function main([name = "--help", ...args]: string[]): Promise<void> {
  if (name === "--version" || name === "-v") {
    return console.log(JSON.parse(readPackageFile("package.json")).version);
  }
  if (["--help", "-h", "help"].includes(name)) {
    const usages = [...COMMANDS].map(([known, command]) => usage(known, command));
    return console.log(`${usages.join("\n\n")}\n\nmovielist --help, movielist --version`);
  }
  const command =
    COMMANDS.get(name) ?? fail(`There is no command "${name}". See movielist --help.`);
  if (args.includes("--help") || args.includes("-h")) return console.log(usage(name, command));
  await command.run(readInvocation(name, command, args));
}

/**
 * Redacts database passwords from an error message. A message may quote an argument, and a
 * connection URL passed in the wrong position still contains its password.
 */
const withoutPasswords = (message: string): string =>
  process.argv
    .map((given) => given.replace(/^--?[\w-]+=/, ""))
    .reduce((text, given) => text.replaceAll(given, () => printable(given)), message);

// Ignore write errors, so that a log on a full disk or a closed pipe doesn't crash the server.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

main(process.argv.slice(2)).catch((error: unknown) => {
  showProgress("");
  console.error(
    `movielist: ${withoutPasswords(error instanceof Error ? error.message : `${error}`)}`,
  );
  process.exitCode = 1;
});
