/** The content of a file to upload. A Node `Buffer` is accepted, since it is a `Uint8Array`. */
export type FileContent = Blob | string | ArrayBuffer | Uint8Array;

/** The options of `client.request`. For a body, pass at most one of `form`, `json` and `file`. */
export interface RawRequest {
  /** @default "GET" */
  method?: "GET" | "POST" | "PUT" | "DELETE";
  query?: object;
  form?: object;
  json?: object;
  file?: FileContent;
}

export interface RequestOptions<T = unknown> extends RawRequest {
  /** A full URL to use instead of the path and query. It must be on the site's origin. */
  url?: string;
  /** Provides the result when a retried DELETE finds that the record is already deleted. */
  whenGone?: () => T | Promise<T>;
}

const encode = (fields: object): string =>
  `${new URLSearchParams(Object.entries(fields).filter(([, value]) => value != null))}`;

// PUT and DELETE are sent as POST with a `_method` override, which a classic server requires.

export function buildUrl(
  baseUrl: string,
  { method, url, query }: RequestOptions,
  language?: string,
): string {
  const _method = method === "PUT" ? "put" : undefined;
  const fields = _method || language ? { language, ...query, _method } : query;
  const search = fields && encode(fields);
  return url ?? (search ? `${baseUrl}?${search}` : baseUrl);
}

export function buildInit(
  { method = "GET", form, json, file }: RequestOptions,
  apiKey: string | undefined,
  signal: AbortSignal,
): RequestInit {
  const headers: Record<string, string> = { Accept: "application/json" };
  if (apiKey) headers.Authorization = `Bearer ${apiKey}`;
  const fields = method === "DELETE" ? { _method: "delete" } : form;
  // fetch rejects views of a SharedArrayBuffer, so the bytes are copied.
  let body = ArrayBuffer.isView(file) ? new Uint8Array(file) : file;
  if (fields) {
    headers["Content-Type"] = "application/x-www-form-urlencoded";
    body = encode(fields);
  } else if (json) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(json);
  }
  return { method: method === "GET" ? method : "POST", headers, body, signal };
}
