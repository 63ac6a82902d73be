// Which way imports may run. A name that ends in "/" is a folder, with all that lies below it.

/**
 * What each folder may import besides itself: whole folders, or single files. With no `packages`, it may import any.
 * @type {Record<string, { paths: string[], packages?: string[] }>}
 */
export const FOLDERS = {
  "protocol/": { paths: [], packages: [] },
  "locales/": { paths: [], packages: [] },
  "sdk/": { paths: ["protocol/"], packages: [] },
  "widgets/": {
    paths: ["sdk/index.ts", "sdk/store/", "protocol/", "locales/"],
    packages: ["preact", "htm"],
  },
  "server-stubs/": { paths: ["protocol/", "locales/"], packages: ["msw"] },
  "server/": { paths: ["protocol/", "locales/"] },
  "demo-pages/": { paths: ["protocol/", "sdk/", "widgets/", "server-stubs/", "server/"] },
  "scripts/": { paths: [] },
};

/** Inside server/, a row imports only from itself and the rows below it. */
export const SERVER_ROWS = [
  ["cli.ts", "commands/"],
  ["demo/"],
  ["server.ts", "app.ts", "jobs.ts", "messages.ts"],
  ["admin/", "publishing/", "openapi/"],
  ["site/"],
  ["embeds/"],
  ["alerts/"],
  ["reminders/"],
  ["feeds/"],
  ["interests/"],
  ["importing/"],
  ["tmdb/"],
  ["catalogue/"],
  ["account-settings/"],
  ["login/"],
  ["accounts/"],
  ["providers/"],
  ["news/"],
  ["delivery/"],
  ["http/"],
  ["database/"],
  ["limits/", "background/"],
  ["errors/"],
  ["language/"],
  ["util/"],
];

/** Folders and packages that only one folder may import. */
export const PRIVATE_TO = {
  "server/database/": [
    "server/database/sqlite/",
    "server/database/postgres/",
    "better-sqlite3",
    "pg",
  ],
  // The package's own name would be a way around all of the above.
  "demo-pages/": ["movielist"],
};

/** Tests may import anything, and the other two are not ours to lay out. */
export const UNCHECKED = ["test/", "dist/", "node_modules/"];
