import { existsSync } from "node:fs";
import { devNull, homedir } from "node:os";
import { join, resolve } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { cacheFolder } from "../../base/locations.ts";
import { runProgram, type Variables, variablesLike } from "../program.ts";
import type { Interpreter } from "../python/interpreter.ts";

/** Where packages come from, as each installer's own variables. */
export interface IndexSettings {
  pip: Variables;
  uv: Variables;
  /** uv has no variable for this. */
  noIndex: boolean;
}

/** Settings such as `user` or `target` are not passed on: they would install somewhere else. */
const PIP_SOURCES =
  /^PIP_((EXTRA_)?INDEX_URL|NO_INDEX|FIND_LINKS|TRUSTED_HOST|PROXY|(CLIENT_)?CERT|(DEFAULT_)?TIMEOUT|RETRIES|KEYRING_PROVIDER|(NO_)?CACHE_DIR)$/;
const UV_SOURCES =
  /^UV_(\w*INDEX\w*|FIND_LINKS|INSECURE_HOST|NATIVE_TLS|SYSTEM_CERTS|HTTP_\w+|KEYRING_PROVIDER|OFFLINE|(NO_)?CACHE(_DIR)?|CONFIG_FILE|NO_CONFIG)$/;

export function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/)[^\s/]+@/g, "$1****@");
}

/** pip knows best where its configuration files are. */
async function pipFileSettings({ python, pip }: Interpreter, signal?: AbortSignal): Promise<Variables> {
  if (!pip) return {};
  const file = process.env.PIP_CONFIG_FILE;
  // Left on, `user` and `quiet` would also apply to this listing, and empty it.
  const variables = { PIP_CONFIG_FILE: file && resolve(file), PIP_USER: "0", PIP_QUIET: "0" };
  const command = [python, "-I", "-X", "utf8", pip, "config", "list"];
  const { ok, stdout, output } = await runProgram(command, { variables, signal });
  // Going on could fetch a private package's name from the public index.
  if (!ok)
    throw new CheckerError(`pip could not read its configuration:\n${withoutPasswords(output.trim())}`);
  const settings: Variables = {};
  // The list is sorted, so `install` overrides `global`, as it does in pip.
  for (const [, key = "", , text = ""] of stdout.matchAll(
    /^(?:global|install)\.([\w-]+)=(['"])(.*)\2\r?$/gm,
  )) {
    const name = `PIP_${key.toUpperCase().replaceAll("-", "_")}`;
    const value = text.replace(/\\(.)/g, (_, escaped) => ("nt".includes(escaped) ? " " : escaped));
    if (PIP_SOURCES.test(name)) settings[name] = value.trim();
  }
  return settings;
}

const words = (text = ""): string[] => text.split(/\s+/).filter(Boolean);
const isOn = (text = ""): boolean => /^(1|y|yes|t|true|on)$/i.test(text);
const absolute = (path: string): string => resolve(path.replace(/^~(?=[\\/])/, homedir()));

/** pip ignores a folder of wheels that is not there, where uv would stop. */
function existingLinks(links?: string): string[] {
  return words(links).flatMap((link) =>
    link.includes("://") ? [link] : [absolute(link)].filter(existsSync),
  );
}

function forUv(pip: Variables, own: Variables): Variables {
  const extraIndexes = words(pip.PIP_EXTRA_INDEX_URL).join(" ");
  const timeout = Math.ceil(Number(pip.PIP_TIMEOUT ?? pip.PIP_DEFAULT_TIMEOUT));
  const carried = {
    UV_INDEX_URL: own.UV_DEFAULT_INDEX ? undefined : pip.PIP_INDEX_URL,
    UV_EXTRA_INDEX_URL: extraIndexes,
    // pip takes the best version of all its indexes; uv would stay with the first that has any.
    UV_INDEX_STRATEGY: extraIndexes && "unsafe-best-match",
    UV_FIND_LINKS: existingLinks(pip.PIP_FIND_LINKS).join(","),
    UV_INSECURE_HOST: words(pip.PIP_TRUSTED_HOST).join(" "),
    UV_HTTP_TIMEOUT: timeout > 0 && String(timeout),
    UV_HTTP_RETRIES: pip.PIP_RETRIES,
    UV_KEYRING_PROVIDER: pip.PIP_KEYRING_PROVIDER === "subprocess" && "subprocess",
    UV_CACHE_DIR: join(cacheFolder(), "downloads"),
    SSL_CERT_FILE: pip.PIP_CERT ?? process.env.SSL_CERT_FILE ?? process.env.REQUESTS_CA_BUNDLE,
    SSL_CLIENT_CERT: pip.PIP_CLIENT_CERT,
    HTTP_PROXY: pip.PIP_PROXY,
    HTTPS_PROXY: pip.PIP_PROXY,
  };
  const given = Object.entries(carried).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return { ...Object.fromEntries(given), ...own };
}

/** The user's settings for pip and uv. Each installer gets the other's index unless it has its own. */
export async function readIndexSettings(
  interpreter: Interpreter,
  signal?: AbortSignal,
): Promise<IndexSettings> {
  const own = variablesLike(UV_SOURCES);
  const pip = { ...(await pipFileSettings(interpreter, signal)), ...variablesLike(PIP_SOURCES) };
  for (const name of ["PIP_CERT", "PIP_CLIENT_CERT"]) pip[name] &&= absolute(pip[name]);
  return {
    uv: forUv(pip, own),
    noIndex: isOn(pip.PIP_NO_INDEX),
    pip: {
      PIP_INDEX_URL: (own.UV_DEFAULT_INDEX ?? own.UV_INDEX_URL)?.replace(/^[\w-]+=/, ""),
      PIP_NO_INDEX: isOn(own.UV_OFFLINE) ? "1" : undefined,
      ...pip,
      PIP_FIND_LINKS: existingLinks(pip.PIP_FIND_LINKS).join(" "),
      PIP_CONFIG_FILE: process.platform === "win32" ? "nul" : devNull,
      PIP_DISABLE_PIP_VERSION_CHECK: "1",
      PIP_NO_INPUT: "1",
    },
  };
}
