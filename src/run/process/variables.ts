import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";

type Variables = Record<string, string>;

/** What Python and its libraries need in order to start. Nothing else is passed on. */
const INHERITED = `HOME USERPROFILE APPDATA PYTHONUSERBASE LD_LIBRARY_PATH DYLD_LIBRARY_PATH OPENBLAS_CORETYPE
  OPENBLAS_L2_SIZE SYSTEMROOT WINDIR COMSPEC PATHEXT`;
const FOR_THE_NETWORK = `SSL_CERT_FILE SSL_CERT_DIR REQUESTS_CA_BUNDLE CURL_CA_BUNDLE HTTP_PROXY HTTPS_PROXY NO_PROXY
  http_proxy https_proxy no_proxy`;

const FIXED: Variables = {
  LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
  TZ: "UTC",
  PYTHONUTF8: "1",
  PYTHONHASHSEED: "0",
  PYTHONBREAKPOINT: "0",
  MPLBACKEND: "agg",
  NO_COLOR: "1",
  // As root, GNU tar would try to restore owners, and fail for want of the privilege.
  TAR_OPTIONS: "--no-same-owner",
  // One thread gives the same sums on every machine, and leaves the process safe to fork.
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
  NUMEXPR_NUM_THREADS: "1",
  VECLIB_MAXIMUM_THREADS: "1",
  // With a lock on an open NetCDF or HDF5 file, every check would load the student's file again.
  HDF5_USE_FILE_LOCKING: "FALSE",
};

function inherited(names: string): Variables {
  const present = names.split(/\s+/).flatMap((name) => {
    const value = process.env[name];
    // A proxy address may carry a password.
    return value === undefined || (/proxy$/i.test(name) && value.includes("@")) ? [] : [[name, value]];
  });
  return Object.fromEntries(present);
}

/** Matplotlib takes seconds to list the fonts, so the worker keeps that list here. */
export function fontCacheFolder(): string {
  return join(cacheFolder(), "matplotlib");
}

function leadsTo(path: string, python: string): boolean {
  try {
    return realpathSync(path) === realpathSync(python);
  } catch {
    return false;
  }
}

/** A `PATH` on which `python` and `python3` both mean the exercise's interpreter. */
function searchPath(python: string, shims: string): string {
  const system = process.platform === "linux" ? "/usr/local/bin:/usr/bin:/bin" : (process.env.PATH ?? "");
  const absent = ["python", "python3"].filter((name) => !leadsTo(join(dirname(python), name), python));
  mkdirSync(shims);
  for (const name of absent) {
    writeFileSync(join(shims, name), `#!/bin/sh\nexec '${python.replaceAll("'", `'\\''`)}' "$@"\n`, {
      mode: 0o755,
    });
  }
  return [shims, dirname(python), system].join(delimiter);
}

/** The worker's whole environment. Forks inherit its memory, so it never holds anything else. */
export function workerVariables(python: string, shims: string): Variables {
  return {
    ...inherited(INHERITED),
    ...FIXED,
    PATH: searchPath(python, shims),
    TMPDIR: dirname(shims),
    MPLCONFIGDIR: fontCacheFolder(),
  };
}

/** What a session adds: every folder that a library may write to lies in the scratch folder. */
export function sessionVariables(home: string, network: boolean): Variables {
  return {
    ...(network ? inherited(FOR_THE_NETWORK) : {}),
    ...Object.fromEntries(["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP"].map((name) => [name, home])),
    MPLCONFIGDIR: join(home, ".matplotlib"),
    PYTHONDONTWRITEBYTECODE: "1",
  };
}
