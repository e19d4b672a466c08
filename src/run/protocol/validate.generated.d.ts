import type { ValidateFunction } from "ajv";
import type { Reply } from "./reply-schema.ts";

/** Written by `npm run generate`. */
export const validate: ValidateFunction<Reply>;
