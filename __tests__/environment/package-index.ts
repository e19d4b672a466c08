import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { sciencePython } from "../support/cli.ts";
import { folderWith, projectRoot } from "../support/files.ts";

export const backend = join(projectRoot, "__tests__/fixtures/environment/backend.py");

/** A package index on loopback with these `[name, version, requires, python, tag]`. It also answers as a proxy. */
export async function startIndex(wheels) {
  const folder = folderWith();
  execFileSync(sciencePython, [backend, folder, JSON.stringify(wheels)]);
  const index = { folder, url: "", origin: "", requests: [], onRequest: undefined, close: () => {} };
  const server = createServer((request, response) => {
    index.requests.push(request.url);
    if (index.onRequest) return index.onRequest();
    const [, kind, name] = new URL(request.url, index.origin).pathname.split("/");
    if (kind === "files") return response.end(readFileSync(join(folder, name)));
    const files = readdirSync(folder).filter((file) => file.startsWith(`${name}-`));
    response.writeHead(files.length > 0 ? 200 : 404, { "content-type": "text/html" });
    response.end(`<!DOCTYPE html>${files.map((file) => `<a href="/files/${file}">${file}</a>`).join("")}`);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  index.origin = `http://127.0.0.1:${server.address().port}`;
  index.url = `${index.origin}/simple`;
  index.close = () => server.close().closeAllConnections();
  return index;
}
