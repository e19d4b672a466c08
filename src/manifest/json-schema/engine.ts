import type { Ajv, ErrorObject, Options } from "ajv";
import formats from "ajv-formats";
import { compileRegex } from "../expect/regex.ts";
import type { Dialect } from "./keywords.ts";

/** Plain division says that 0.3 is no multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(value) && Number.isInteger(step)) return value % step === 0;
  const times = value / step;
  return Math.abs(times - Math.round(times)) <= Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}

const common: Options = {
  verbose: true,
  ownProperties: true,
  strict: false,
  logger: false,
  // The caller validates each schema, to tell the line of an error.
  validateSchema: false,
  code: { regExp: Object.assign((pattern: string) => compileRegex(pattern), { code: "compileRegex" }) },
};

export async function createEngine(dialect: Dialect, allErrors: boolean): Promise<Ajv> {
  const options = { ...common, allErrors };
  // Through `default`: the bundle gives a lazily imported CommonJS module no named exports.
  const ajv =
    dialect === "2020-12"
      ? new (await import("ajv/dist/2020.js")).default.Ajv2020(options)
      : dialect === "2019-09"
        ? new (await import("ajv/dist/2019.js")).default.Ajv2019(options)
        : new (await import("ajv")).default.Ajv(options);
  formats.default(ajv);
  const multipleOf = Object.assign(
    (step: number, value: number): boolean => {
      multipleOf.errors = [
        { keyword: "multipleOf", params: { multipleOf: step }, message: `must be multiple of ${step}` },
      ];
      return isMultiple(value, step);
    },
    { errors: [] as Partial<ErrorObject>[] },
  );
  return ajv
    .removeKeyword("multipleOf")
    .addKeyword({ keyword: "multipleOf", type: "number", validate: multipleOf });
}
