import type { ValidateFunction } from "ajv";
import type { ManifestFile } from "./manifest-schema.ts";

/** Written by `npm run generate`. */
export const validate: ValidateFunction<ManifestFile>;
