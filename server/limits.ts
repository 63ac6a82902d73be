/** Every limit of the server. docs/self-hosting.md lists them, and a test keeps the two equal. */
export const LIMITS = {
  bodyBytes: 262_144,
  uploadBytes: 10_485_760,
  watchlistRows: 20_000,
  importFileBytes: 268_435_456,
  importRows: 2_000_000,
  unpackedBytes: 33_554_432,
  spreadsheetCells: 1_000_000,
  imageBytes: 5_242_880,
  interestsPerUser: 20_000,
  lookupsPerUser: 300,
  queryCharacters: 500,
  pageSize: 100,
  signUpsPerHour: 100,
  failedLoginsPerAccount: 10,
  failedLoginsPerAddress: 50,
  mailsCausedPerHour: 20,
  mailsToOnePerHour: 3,
  webhookTestsPerHour: 10,
  keysOfOneName: 100,
  sitesPerUser: 100,
  writeWaitSeconds: 30,
  cacheBytes: 33_554_432,
} as const;

export const megabytes = (bytes: number): string =>
  bytes < 1_048_576 ? `${bytes / 1024} KB` : `${bytes / 1_048_576} MB`;
