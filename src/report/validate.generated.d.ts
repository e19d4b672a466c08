import type { ValidateFunction } from "ajv";
import type { Report } from "./report-schema.ts";

/** Written by `npm run generate`. */
export const validate: ValidateFunction<Report>;
