type HeaderMap = Record<string, string>;

export const CORS_HEADERS: HeaderMap = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "Authorization, *",
  "Access-Control-Allow-Methods": "*",
  "Access-Control-Expose-Headers": "*",
};

export const text = (
  body: string | null,
  type: string,
  status = 200,
  headers: HeaderMap = {},
): Response =>
  new Response(body, {
    status,
    headers: { "Content-Type": `${type}; charset=utf-8`, ...CORS_HEADERS, ...headers },
  });

export const json = (value: unknown, status = 200, headers: HeaderMap = {}): Response =>
  text(JSON.stringify(value), "application/json", status, headers);

export const noContent = (): Response => new Response(null, { status: 204, headers: CORS_HEADERS });

/** Throws an error response. MSW sends a thrown `Response` as the handler's result. */
export function refuse(status: number, message: string, headers?: HeaderMap): never {
  throw json({ message }, status, headers);
}

export function notFound(what: string): never {
  refuse(404, `There is no such ${what}.`);
}

export function invalid(errors: Record<string, string[]>): never {
  const sentences = Object.entries(errors).map(([field, [message]]) =>
    field === "base"
      ? message
      : `${field.replace(/^(movie|person)_id$/, "$1").replaceAll("_", " ")} ${message}`.replace(
          /./,
          (first) => first.toUpperCase(),
        ),
  );
  throw json({ message: sentences.join(", "), errors }, 422);
}
