export const id = 686;
export const ids = [686];
export const modules = {

/***/ 8686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compileSchemas: () => (/* binding */ compileSchemas)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(1518);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var manifest_mistakes = __webpack_require__(7090);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(7571);
// EXTERNAL MODULE: ./node_modules/ajv-formats/dist/index.js
var dist = __webpack_require__(2815);
// EXTERNAL MODULE: ./.compiled/manifest/regex.js
var regex = __webpack_require__(588);
;// CONCATENATED MODULE: ./.compiled/manifest/schema-engine.js


/** Plain division says that 0.3 is no multiple of 0.1. */
function isMultiple(value, step) {
    if (Number.isInteger(value) && Number.isInteger(step))
        return value % step === 0;
    const times = value / step;
    return Math.abs(times - Math.round(times)) <= Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}
const common = {
    verbose: true,
    ownProperties: true,
    strict: false,
    logger: false,
    // The caller validates each schema, to tell the line of a mistake.
    validateSchema: false,
    code: { regExp: Object.assign((pattern) => (0,regex/* compileRegex */.D)(pattern), { code: "compileRegex" }) },
};
async function createEngine(dialect, allErrors) {
    const options = { ...common, allErrors };
    // Through `default`: the bundle gives a lazily imported CommonJS module no named exports.
    const ajv = dialect === "2020-12"
        ? new (await __webpack_require__.e(/* import() */ 210).then(__webpack_require__.t.bind(__webpack_require__, 2210, 19))).default.Ajv2020(options)
        : dialect === "2019-09"
            ? new (await __webpack_require__.e(/* import() */ 878).then(__webpack_require__.t.bind(__webpack_require__, 878, 19))).default.Ajv2019(options)
            : new (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 2463, 19))).default.Ajv(options);
    dist["default"](ajv);
    const multipleOf = Object.assign((step, value) => {
        multipleOf.errors = [
            { keyword: "multipleOf", params: { multipleOf: step }, message: `must be multiple of ${step}` },
        ];
        return isMultiple(value, step);
    }, { errors: [] });
    return ajv
        .removeKeyword("multipleOf")
        .addKeyword({ keyword: "multipleOf", type: "number", validate: multipleOf });
}

// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(974);
;// CONCATENATED MODULE: ./.compiled/manifest/schema-keywords.js


const words = (text) => text.trim().split(/\s+/);
const HOLD_SCHEMAS = words(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
  unevaluatedProperties propertyNames allOf anyOf oneOf not if then else`);
const HOLD_NAMED_SCHEMAS = words("properties patternProperties dependentSchemas dependencies $defs definitions");
const ANNOTATIONS = words(`$schema $id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment $defs definitions
  title description default examples deprecated readOnly writeOnly contentEncoding contentMediaType contentSchema`);
const KEYWORDS = [
    ...words(`type enum const format pattern minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength
    maxLength minItems maxItems uniqueItems minContains maxContains minProperties maxProperties required
    dependentRequired nullable formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum
    $ref $dynamicRef $recursiveRef`),
    ...HOLD_SCHEMAS,
    ...HOLD_NAMED_SCHEMAS,
    ...ANNOTATIONS,
];
const foreign = {
    "2020-12": ["additionalItems"],
    "2019-09": ["prefixItems"],
    "draft-07": words(`prefixItems unevaluatedItems unevaluatedProperties dependentSchemas dependentRequired
    minContains maxContains $dynamicRef $recursiveRef`),
};
const synonyms = new Map(Object.entries({
    min: "minimum",
    max: "maximum",
    minValue: "minimum",
    maxValue: "maximum",
    length: "minItems",
    equals: "const",
    regex: "pattern",
    unique: "uniqueItems",
    property: "properties",
    ref: "$ref",
    id: "$id",
}));
/** A schema and every schema within it. */
function* subschemas(schema) {
    if (!("fields" in schema.content))
        return;
    yield schema;
    for (const [key, field] of schema.fields) {
        const named = HOLD_NAMED_SCHEMAS.includes(key) ? field.fields.map(([, each]) => each) : [];
        for (const child of HOLD_SCHEMAS.includes(key) ? [field, ...field.items] : named)
            yield* subschemas(child);
    }
}
function asksNothing(schema) {
    return schema.fields.every(([key]) => !KEYWORDS.includes(key) || ANNOTATIONS.includes(key));
}
const RULES_BY_TYPE = {
    object: words(`properties patternProperties additionalProperties unevaluatedProperties propertyNames required
    minProperties maxProperties dependentRequired dependentSchemas dependencies`),
    array: words("items prefixItems unevaluatedItems contains minItems maxItems uniqueItems"),
    number: words("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"),
    string: words("pattern format minLength maxLength"),
};
/** `{ required: [mean] }` holds for `None`, to which its rule does not apply. These are the types that it means. */
function impliedTypes(schema) {
    if (words("type enum const anyOf oneOf allOf if $ref $dynamicRef").some((key) => schema.child(key)))
        return [];
    return Object.entries(RULES_BY_TYPE).flatMap(([type, keys]) => keys.some((key) => schema.child(key)) ? type : []);
}
/** What a schema takes for granted: the type of the whole, and that rows with named fields are no tuples. */
function impliedRules(schema) {
    const [type, items] = [impliedTypes(schema), schema.child("items")];
    const hasRows = items && !schema.child("prefixItems") && impliedTypes(items).join() === "object";
    return { ...(type.length > 0 && { type }), ...(hasRows && { items: { type: "object" } }) };
}
const PLOT_FIELDS = words("title xlabel ylabel xscale yscale legend series kind label x y");
/** A rule on a field that no plot has would hold for every plot. */
function checkPlotFields(schema) {
    for (const part of subschemas(schema)) {
        for (const [key, field] of part.child("properties")?.fields ?? []) {
            if (!PLOT_FIELDS.includes(key))
                field.refuse(`Plots have no ${(0,manifest_mistakes/* quoted */.TL)(key)}, so its rule would be ignored. ${(0,manifest_mistakes/* didYouMean */.au)(key, PLOT_FIELDS)}`);
        }
    }
}
/** JSON Schema ignores unknown keywords, so a misspelt rule would let every value pass. */
function checkKeywords(schema, dialect) {
    for (const [key, field] of schema.fields) {
        const meant = KEYWORDS.includes(key) ? undefined : (synonyms.get(key) ?? (0,near_miss/* nearMiss */.b)(key, KEYWORDS));
        if (meant && !key.startsWith("x-")) {
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is not a JSON Schema keyword, and would be ignored. Did you mean ${(0,manifest_mistakes/* quoted */.TL)(meant)}?`);
        }
        else if (foreign[dialect].includes(key) || key === "$async") {
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} has no meaning in JSON Schema ${dialect}. Remove it, or name its draft with \`$schema\`.`);
        }
        else if (!KEYWORDS.includes(key) && !key.startsWith("x-") && field.child("type")) {
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is not a JSON Schema keyword, and would be ignored. Does it belong under \`properties\`?`);
        }
    }
}

// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
;// CONCATENATED MODULE: ./.compiled/manifest/schema-mistakes.js




const DIALECT = /^https?:\/\/json-schema\.org\/(?:draft\/(2020-12|2019-09)|(draft-07))\/schema#?$/;
const PYTHON_TYPES = new Map(Object.entries({
    int: "integer",
    float: "number",
    str: "string",
    bool: "boolean",
    list: "array",
    dict: "object",
}));
function dialectOf(schema) {
    const named = schema.child("$schema");
    const [, recent, old] = DIALECT.exec(named?.text ?? "") ?? [];
    if (named && !(recent ?? old)) {
        named.refuse(`${(0,manifest_mistakes/* quoted */.TL)(named.text)} is not supported. Use draft-07, 2019-09, or no \`$schema\` for 2020-12.`);
    }
    return (recent ?? old ?? "2020-12");
}
/** The deepest error is the most exact of the many that one mistake causes. */
function explainInvalid(schema, errors) {
    const paths = new Set(errors.map((error) => error.instancePath));
    for (const path of paths) {
        if ([...paths].some((other) => other.startsWith(`${path}/`)))
            continue;
        const steps = (0,value/* pointerSteps */.$L)(path);
        const entry = steps.reduce((parent, step) => parent.child(step) ?? parent, schema);
        const key = steps.findLast((step) => !/^\d+$/.test(step)) ?? "schema";
        const error = errors.find((each) => each.instancePath === path);
        const allowed = error?.params.allowedValues;
        let fix = `It ${error?.message?.replace("object,boolean", "a schema").replace("be array", "be a list")}.`;
        if (allowed)
            fix = (0,manifest_mistakes/* didYouMean */.au)(entry.text, allowed);
        if (allowed && PYTHON_TYPES.has(entry.text))
            fix = `Did you mean \`${PYTHON_TYPES.get(entry.text)}\`?`;
        if (allowed && entry.json === null)
            fix = 'Put it in quotes: `"null"`.';
        if (key === "items" && entry.items.length > 0)
            fix = "For one schema per position, use `prefixItems`.";
        entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} cannot be ${entry.isScalar ? (0,manifest_mistakes/* quoted */.TL)(entry.text) : "this"} in a JSON Schema. ${fix}`);
    }
}
function checkRules(schema, ajv) {
    const [format, pattern] = [schema.child("format"), schema.child("pattern")];
    if (format && !Object.hasOwn(ajv.formats, format.text)) {
        const fix = (0,manifest_mistakes/* didYouMean */.au)(format.text, Object.keys(ajv.formats), "Use `pattern` instead.");
        format.refuse(`The format ${(0,manifest_mistakes/* quoted */.TL)(format.text)} cannot be checked. ${fix}`);
    }
    const patterns = schema.child("patternProperties")?.fields ?? [];
    for (const [written, entry] of pattern ? [[pattern.text, pattern], ...patterns] : patterns) {
        try {
            (0,regex/* compileRegex */.D)(written);
        }
        catch (error) {
            entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(written)} is not a regular expression: ${(0,errors/* messageOf */.bD)(error)}.`);
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/manifest/output-schemas.js









/** The schemas of one manifest. Each is known to ajv by an address made from its path, never by its `$id`. */
class Library {
    files = new Map();
    #engines = new Map();
    #folder;
    constructor(folder) {
        this.#folder = folder;
    }
    #open(referrer, written) {
        const path = (0,paths/* readExistingPath */.p)(referrer, this.#folder, { written });
        if (path === undefined)
            return undefined;
        const schema = this.files.get(path) ?? (0,manifest_document/* readDocument */.u)((0,external_node_path_.join)(this.#folder, path), referrer.origin.mistakes);
        this.files.set(path, schema);
        return { address: `local:${Buffer.from(path).toString("hex")}`, path, schema };
    }
    #add(schema, address, path, dialect) {
        const engine = this.#engines.get(dialect);
        if (!engine || engine.added.has(address))
            return;
        engine.added.add(address);
        const { ajv, hasty } = engine;
        if (!("fields" in schema.content))
            return schema.refuse("A JSON Schema is a mapping, such as `{ type: array }`.");
        dialectOf(schema);
        const { $schema: _, $id: ownId, ...json } = schema.json;
        if (!ajv.validateSchema(json))
            return explainInvalid(schema, ajv.errors ?? []);
        const parts = [...subschemas(schema)];
        const innerIds = parts.slice(1).map((part) => part.child("$id")?.text);
        const targets = new Map();
        for (const part of parts) {
            checkKeywords(part, dialect);
            checkRules(part, ajv);
            const reference = part.child("$ref");
            const [file, fragment = ""] = reference?.text.split("#") ?? [];
            if (!reference || !file || innerIds.includes(file))
                continue;
            const target = file === ownId?.replace(/#$/, "") ? address : this.#follow(reference, file, path, dialect);
            targets.set(reference.text, `${target}#${fragment}`);
        }
        const redirect = (key, value) => (key === "$ref" && targets.get(String(value))) || value;
        const redirected = targets.size > 0 ? JSON.parse(JSON.stringify(json), redirect) : json;
        for (const each of [ajv, hasty])
            each.addSchema(redirected, address);
    }
    #follow(reference, file, from, dialect) {
        if (/^[a-z][\w+.-]*:|^\//i.test(file)) {
            return reference.refuse(`\`$ref\` reaches local files only, not ${(0,manifest_mistakes/* quoted */.TL)(file)}. Save a copy, and give its relative path.`);
        }
        const opened = this.#open(reference, external_node_path_.posix.join(external_node_path_.posix.dirname(from), (0,external_node_querystring_.unescape)(file)));
        if (opened)
            this.#add(opened.schema, opened.address, opened.path, dialect);
        return opened?.address;
    }
    async compile({ entry, output }, inlineAddress) {
        const { mistakes } = entry.origin;
        const before = mistakes.count;
        const root = entry.isScalar
            ? this.#open(entry, entry.text)
            : { address: inlineAddress, path: ".", schema: entry };
        if (!root)
            return undefined;
        const dialect = dialectOf(root.schema);
        const engine = this.#engines.get(dialect) ?? {
            ajv: await createEngine(dialect, true),
            hasty: await createEngine(dialect, false),
            added: new Set(),
        };
        this.#engines.set(dialect, engine);
        try {
            this.#add(root.schema, root.address, root.path, dialect);
            if (output.kind === "plots")
                checkPlotFields(root.schema);
            if (mistakes.count > before)
                return undefined;
            if (asksNothing(root.schema))
                return entry.refuse("This schema has no rule, so anything would pass. Start with `type`.");
            const whole = { ...impliedRules(root.schema), $ref: root.address };
            const validate = engine.ajv.compile(whole);
            // A schema that only refers to itself compiles, and then never returns.
            validate(null);
            return (json, firstOnly) => {
                const test = firstOnly ? engine.hasty.compile(whole) : validate;
                return test(json) ? [] : [...(test.errors ?? [])];
            };
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb)
                throw error;
            const { missingRef } = error;
            const reason = missingRef
                ? `${(0,manifest_mistakes/* quoted */.TL)(missingRef.replace(/^local:\w+/, ""))} leads nowhere`
                : (0,errors/* messageOf */.bD)(error);
            return entry.refuse(`This schema cannot be used: ${reason}. Check ${missingRef ? "that `$ref`" : "its keywords"}.`);
        }
    }
}
/** Completes the matchers, and returns the path of every schema file that was reached. */
async function compileSchemas(open, folder) {
    const library = new Library(folder);
    const compiled = new Map();
    for (const each of open) {
        const key = JSON.stringify([each.entry.json, each.output.kind === "plots"]);
        if (!compiled.has(key))
            compiled.set(key, await library.compile(each, `local:inline${compiled.size}`));
        each.matchers.schema = compiled.get(key);
    }
    return [...library.files.keys()];
}


/***/ })

};
