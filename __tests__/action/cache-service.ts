import type { ServerResponse } from "node:http";
import { serve } from "../support/loopback.ts";

/** The Actions cache as github.com serves it: Twirp calls that hand out addresses of Azure blobs. */
export async function startCacheService() {
  const blobs = new Map<string, Buffer>();
  const finished = new Set<string>();
  const service = {
    calls: [] as string[],
    blobs,
    /** Sees each call first. It may answer in the service's place, and then returns `true`. */
    intercept: (_call: string, _response: ServerResponse): boolean | undefined => undefined,
    forget: () => finished.clear(),
    env: {},
  };
  const origin: string = await serve((request, body, response) => {
    const { pathname } = new URL(request.url ?? "", origin);
    const name = pathname.split("/").pop() ?? "";
    const call = pathname.startsWith("/twirp/") ? name : (request.method ?? "");
    service.calls.push(call);
    if (service.intercept(call, response)) return;
    if (call === "GET") return response.end(blobs.get(name));
    if (call === "PUT") return blobs.set(name, body) && response.writeHead(201).end();
    if (request.headers.authorization !== "Bearer runtime-token") return response.writeHead(401).end("{}");

    const { key, version } = JSON.parse(String(body));
    const blob = `${key}-${version}`;
    const url = `${origin}/account/container/${blob}?sig=signature`;
    if (call === "FinalizeCacheEntryUpload" && blobs.has(blob)) finished.add(blob);
    const answers: Record<string, object> = {
      GetCacheEntryDownloadURL: { ok: finished.has(blob), signed_download_url: url, matched_key: key },
      CreateCacheEntry: { ok: !finished.has(blob), signed_upload_url: url },
      FinalizeCacheEntryUpload: { ok: finished.has(blob), entry_id: "1" },
    };
    return response.end(JSON.stringify(answers[call]));
  });
  service.env = {
    ACTIONS_CACHE_SERVICE_V2: "true",
    ACTIONS_RESULTS_URL: origin,
    ACTIONS_RUNTIME_TOKEN: "runtime-token",
  };
  return service;
}
