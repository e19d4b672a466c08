/** One package that a project's file asks for. */
export interface DeclaredPackage {
  /** As a line of a requirements file. */
  line: string;
  /** Where in the file it stands, if that is known. */
  lineNumber?: number;
  /** The checks may not need it, as with a `dev` group. If it cannot be installed, the run goes on. */
  isOptional?: boolean;
  /** conda would give it ready built. Building it here may need a compiler and C libraries. */
  needsWheel?: boolean;
  /** Why it is not installed, as the end of a sentence about it. */
  whyNot?: string;
  /** The course's own tool would not install it either. */
  isUnasked?: boolean;
}

/** Where a package comes from, if not from the user's index. */
export interface PackageSource {
  kind: "path" | "url" | "index" | "workspace";
  /** A path starts at the declaring file's folder. Empty for a member of the workspace. */
  location: string;
  marker?: string;
}

/** What one file says about the environment, in the same terms for every tool. */
export interface Declaration {
  /** The project's own name, normalised. */
  name?: string;
  packages: DeclaredPackage[];
  /** By normalised name. */
  sources?: Map<string, PackageSource[]>;
  /** Indexes that are asked for every package, before the user's. */
  indexes?: string[];
  findLinks?: string[];
  constraints?: string[];
  /** A range of Python versions. */
  python?: string;
}

export const normalised = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

/** The normalised name of the distribution that a line asks for. */
export function nameIn(line: string): string | undefined {
  const name = /^[a-z\d][\w.-]*(?=$|[\s[(<>=!~;@])/i.exec(line)?.[0];
  return name && normalised(name);
}

/** `line`, only where all the markers hold. */
export function withMarkers(line: string, ...markers: (string | undefined)[]): string {
  const given = markers.filter(Boolean);
  const joined = given.length > 1 ? given.map((marker) => `(${marker})`).join(" and ") : given[0];
  return joined ? `${line} ; ${joined}` : line;
}
