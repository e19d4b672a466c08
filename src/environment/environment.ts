/** A Python interpreter with the exercise's packages, ready to run student code. */
export interface Environment {
  /** Absolute path of the interpreter itself, never a shim. */
  python: string;
  version: string;
  /** Every installed distribution, by normalised name, with its version. */
  packages: Record<string, string>;
  /** `none` when the interpreter is used as it is. */
  installer: "uv" | "pip" | "none";
}
