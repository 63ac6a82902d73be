import { delay, HttpResponse, http, type RequestHandler } from "msw";
import { Call, type RouteHandlers, type Routes } from "./call.js";
import { json, noContent } from "./responses.js";
import type { Fault, World } from "./state.js";

function takeFault({ faults }: World, line: string): Fault | undefined {
  const fault = faults.find(({ on = "" }) =>
    typeof on === "string" ? line.includes(on) : line.search(on) >= 0,
  );
  if (!fault) return undefined;
  fault.times = (fault.times ?? 1) - 1;
  if (fault.times < 1) faults.splice(faults.indexOf(fault), 1);
  return fault;
}

async function failure(
  call: Call,
  { status, headers = {} }: Fault,
  refuseAdd?: RouteHandlers[string],
): Promise<Response> {
  const message = "The stubs were told to fail.";
  if (status !== 422) return json({ message }, status, headers);
  if (!refuseAdd || call.effectiveMethod !== "POST")
    return json({ message, errors: { base: [message] } }, status, headers);
  const refusal = await refuseAdd(call);
  for (const [name, value] of Object.entries(headers)) refusal.headers.set(name, value);
  return refusal;
}

function dispatch(call: Call, route: RouteHandlers): Response | Promise<Response> {
  const handler = route[call.effectiveMethod];
  if (handler) return handler(call);
  const Allow = Object.keys(route).join(", ");
  return json(
    { message: `The stubs take ${Allow} at this address, not ${call.effectiveMethod}.` },
    405,
    {
      Allow,
    },
  );
}

export function createHandlers(
  site: string,
  routes: Routes,
  refusedAdds: RouteHandlers,
  currentWorld: () => World,
): RequestHandler[] {
  const escapedSite = site.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return Object.entries(routes).map(([path, route]) => {
    const urlPattern = new RegExp(
      `^${escapedSite}${path.replaceAll(".", "\\.").replaceAll(":id", "(\\d+)")}$`,
    );
    return http.all(urlPattern, async ({ request }) => {
      if (request.method === "OPTIONS") return noContent();
      // Capture the world now, so that a delayed request can't change the next test's data after a
      // reset.
      const world = currentWorld();
      const [, id = 0, innerId = 0] = urlPattern.exec(request.url.replace(/\?.*/s, "")) ?? [];
      const call = new Call(
        world.records,
        site,
        request,
        new Uint8Array(await request.arrayBuffer()),
        Number(id),
        Number(innerId),
      );
      const logged = { method: request.method, path: request.url.slice(site.length) };
      world.requests.push({
        ...logged,
        headers: Object.fromEntries(request.headers),
        body: call.text,
      });

      const fault = takeFault(world, `${logged.method} ${logged.path}`);
      if (fault?.delay) await delay(fault.delay);
      if (fault?.drop) return HttpResponse.error();
      if (fault?.status) return failure(call, fault, refusedAdds[path]);
      return dispatch(call, route);
    });
  });
}
