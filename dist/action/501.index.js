export const id = 501;
export const ids = [501];
export const modules = {

/***/ 46501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compileSchemas: () => (/* binding */ compileSchemas)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var base_errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(67571);
// EXTERNAL MODULE: ./.compiled/manifest/plot-fields.js
var plot_fields = __webpack_require__(43184);
// EXTERNAL MODULE: ./.compiled/manifest/yaml/document.js + 2 modules
var yaml_document = __webpack_require__(97546);
// EXTERNAL MODULE: ./node_modules/ajv-formats/dist/index.js
var dist = __webpack_require__(82815);
// EXTERNAL MODULE: ./.compiled/manifest/expect/regex.js
var regex = __webpack_require__(75142);
;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/parts.js
const pointerStep = (key) => key.replaceAll("~", "~0").replaceAll("/", "~1");
class SchemaParts {
    #ajv;
    /** `base` is what a `$ref` in the part starts from. */
    #places = new Map();
    constructor(ajv) {
        this.#ajv = ajv;
    }
    /** For a schema that ajv knows by `address`. */
    add(schema, address) {
        const visit = (part, address, outerBase) => {
            if (typeof part !== "object" || part === null)
                return;
            const { $id } = part;
            const base = typeof $id === "string" ? this.#ajv.opts.uriResolver.resolve(outerBase, $id) : outerBase;
            this.#places.set(part, { address, base });
            for (const [key, inner] of Object.entries(part))
                visit(inner, `${address}/${encodeURIComponent(pointerStep(key))}`, base);
        };
        visit(schema, `${address}#`, address);
    }
    #validator(address) {
        const validate = this.#ajv.getSchema(address);
        if (!validate)
            throw Object.assign(new Error("a `$ref` leads nowhere"), { missingRef: address });
        return validate;
    }
    /** What the part's `$ref` leads to. */
    target(part) {
        const base = this.#places.get(part)?.base;
        if (typeof part.$ref !== "string" || base === undefined)
            return undefined;
        return this.#validator(this.#ajv.opts.uriResolver.resolve(base, part.$ref)).schema;
    }
    violations(part, json) {
        const validate = this.#validator(this.#places.get(part)?.address ?? "");
        return validate(json) ? [] : [...(validate.errors ?? [])];
    }
    holds(part, json) {
        return typeof part === "object" ? this.violations(part, json).length === 0 : part !== false;
    }
    /** The schemas, and all that must hold with them through `$ref` and `allOf`. */
    withConjuncts(...schemas) {
        const isPart = (schema) => typeof schema === "object" && !Array.isArray(schema);
        const found = new Set(schemas.filter(isPart));
        for (const part of found) {
            for (const other of [this.target(part), ...(part.allOf ?? [])].filter(isPart))
                found.add(other);
        }
        return [...found];
    }
}

;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/unevaluated.js


/** The parts of a schema that apply to `data` itself and hold for it, or must. */
function applying(root, data, parts) {
    const found = new Set(parts.withConjuncts(root));
    for (const part of found) {
        const holds = (branch) => parts.holds(branch, data);
        const dependents = Object.entries({ ...part.dependencies, ...part.dependentSchemas });
        const branches = [
            ...[...(part.anyOf ?? []), ...(part.oneOf ?? [])].filter(holds),
            ...(part.if === undefined ? [] : holds(part.if) ? [part.if, part.then] : [part.else]),
            ...dependents
                .filter(([key]) => !Array.isArray(data) && Object.hasOwn(data, key))
                .map(([, each]) => each),
        ];
        for (const other of parts.withConjuncts(...branches))
            found.add(other);
    }
    return [...found];
}
const coversProperty = ({ properties = {}, patternProperties = {}, additionalProperties }) => {
    const patterns = Object.keys(patternProperties).map(regex/* compileRegex */.D);
    return (key) => additionalProperties !== undefined ||
        Object.hasOwn(properties, key) ||
        patterns.some((each) => each.test(key));
};
const coversItem = (parts, dialect) => ({ prefixItems = [], items, additionalItems, contains }, data) => {
    const [first, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
    const isContained = (item) => dialect === "2020-12" && contains !== undefined && parts.holds(contains, item);
    return (key) => rest !== undefined || Number(key) < first.length || isContained(data[key]);
};
function definition(keyword, type, covers, parts) {
    function violations(rule, key, data, path) {
        const instancePath = `${path}/${pointerStep(key)}`;
        if (typeof rule === "object")
            return parts
                .violations(rule, data[key])
                .map((error) => ({ ...error, instancePath: instancePath + error.instancePath }));
        if (rule)
            return [];
        return [
            type === "object"
                ? { keyword, params: { unevaluatedProperty: key } }
                : { keyword: "false schema", params: {}, instancePath },
        ];
    }
    const validate = (rule, data, root = {}, context) => {
        const applied = applying(root, data, parts);
        if (applied.some((part) => part !== root && part[keyword] !== undefined))
            return true;
        const tests = applied.map((part) => covers(part, data));
        const errors = Object.keys(data)
            .filter((key) => !tests.some((isCovered) => isCovered(key)))
            .flatMap((key) => violations(rule, key, data, context?.instancePath ?? ""));
        validate.errors = errors;
        return errors.length === 0;
    };
    return { keyword, type, validate };
}
function unevaluatedKeywords(parts, dialect) {
    return [
        definition("unevaluatedProperties", "object", coversProperty, parts),
        definition("unevaluatedItems", "array", coversItem(parts, dialect), parts),
    ];
}

;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/engine.js




// Keywords that replace ajv's own.
/** Plain division says that 0.3 is no multiple of 0.1. */
function isMultiple(value, step) {
    if (Number.isInteger(value) && Number.isInteger(step))
        return value % step === 0;
    const times = value / step;
    return Math.abs(times - Math.round(times)) <= Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}
const multipleOf = (step, value) => {
    multipleOf.errors = [{ keyword: "multipleOf", params: { multipleOf: step } }];
    return isMultiple(value, step);
};
/** The same text for equal values, whatever the order of their keys. */
function fingerprint(json) {
    if (typeof json !== "object" || json === null)
        return JSON.stringify(json);
    if (Array.isArray(json))
        return `[${json.map(fingerprint)}]`;
    return `{${Object.entries(json)
        .map(([key, item]) => `${JSON.stringify(key)}:${fingerprint(item)}`)
        .sort()}}`;
}
/** ajv compares every pair of items. */
const uniqueItems = (isAsked, items) => {
    const positions = new Map();
    for (const [position, item] of (isAsked ? items : []).entries()) {
        const key = typeof item === "number" ? item : fingerprint(item);
        if (positions.has(key)) {
            uniqueItems.errors = [{ keyword: "uniqueItems", params: { i: position, j: positions.get(key) } }];
            return false;
        }
        positions.set(key, position);
    }
    return true;
};
const OWN_KEYWORDS = [
    { keyword: "multipleOf", type: "number", validate: multipleOf },
    { keyword: "uniqueItems", type: "array", validate: uniqueItems },
];
const MIDNIGHT = /T00:00:00(?:[-+]\d\d:\d\d)?$/;
const common = {
    verbose: true,
    ownProperties: true,
    strict: false,
    logger: false,
    // The caller validates each schema, to report the line of an error.
    validateSchema: false,
    code: { regExp: Object.assign((pattern) => (0,regex/* compileRegex */.D)(pattern), { code: "compileRegex" }) },
};
async function ajvClass(dialect) {
    // Through `default`: the bundle gives a lazily imported CommonJS module no named exports.
    if (dialect === "2020-12")
        return (await __webpack_require__.e(/* import() */ 210).then(__webpack_require__.t.bind(__webpack_require__, 52210, 19))).default.Ajv2020;
    if (dialect === "2019-09")
        return (await __webpack_require__.e(/* import() */ 878).then(__webpack_require__.t.bind(__webpack_require__, 60878, 19))).default.Ajv2019;
    return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 42463, 19))).default.Ajv;
}
/** The schemas of one dialect. */
class Engine {
    ajv;
    parts;
    /** Stops at the first violation. */
    #firstOnly;
    /** Of the value that is being validated. */
    #hasDates = false;
    constructor(Validator, dialect) {
        this.ajv = new Validator({ ...common, allErrors: true });
        this.#firstOnly = new Validator(common);
        this.parts = new SchemaParts(this.ajv);
        const keywords = [
            ...OWN_KEYWORDS,
            ...(dialect === "draft-07" ? [] : unevaluatedKeywords(this.parts, dialect)),
        ];
        for (const ajv of [this.ajv, this.#firstOnly]) {
            dist["default"](ajv);
            this.#addDateFormat(ajv);
            for (const each of keywords)
                ajv.removeKeyword(each.keyword).addKeyword(each);
        }
    }
    /** pandas has no dates, only moments at midnight. */
    #addDateFormat(ajv) {
        const date = dist["default"].get("date");
        const day = (text) => (this.#hasDates ? text.replace(MIDNIGHT, "") : text);
        ajv.addFormat("date", {
            validate: (text) => date.validate(day(text)),
            compare: (text, limit) => date.compare(day(text), limit),
        });
    }
    add(schema, address) {
        for (const ajv of [this.ajv, this.#firstOnly])
            ajv.addSchema(schema, address);
        this.parts.add(schema, address);
    }
    compile(schema) {
        const validate = this.ajv.compile(schema);
        return (json, { firstOnly = false, hasDates = false } = {}) => {
            this.#hasDates = hasDates;
            const test = firstOnly ? this.#firstOnly.compile(schema) : validate;
            return test(json) ? [] : [...(test.errors ?? [])];
        };
    }
}

// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(18702);
;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/errors.js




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
        named.refuse(`${(0,manifest_errors/* quoted */.TL)(named.text)} is not supported. Use draft-07, 2019-09, or no \`$schema\` for 2020-12.`);
    }
    return (recent ?? old ?? "2020-12");
}
/** The deepest error is the most exact of the many that one wrong keyword causes. */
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
            fix = (0,manifest_errors/* didYouMean */.au)(entry.text, allowed);
        if (allowed && PYTHON_TYPES.has(entry.text))
            fix = `Did you mean \`${PYTHON_TYPES.get(entry.text)}\`?`;
        if (allowed && entry.json === null)
            fix = 'Put it in quotes: `"null"`.';
        if (key === "items" && entry.items.length > 0)
            fix = "For one schema per position, use `prefixItems`.";
        entry.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} cannot be ${entry.isScalar ? (0,manifest_errors/* quoted */.TL)(entry.text) : "this"} in a JSON Schema. ${fix}`);
    }
}
function checkRules(schema, ajv) {
    const [format, pattern] = [schema.child("format"), schema.child("pattern")];
    if (format && !Object.hasOwn(ajv.formats, format.text)) {
        const fix = (0,manifest_errors/* didYouMean */.au)(format.text, Object.keys(ajv.formats), "Use `pattern` instead.");
        format.refuse(`The format ${(0,manifest_errors/* quoted */.TL)(format.text)} cannot be checked. ${fix}`);
    }
    const patterns = schema.child("patternProperties")?.fields ?? [];
    for (const [written, entry] of pattern ? [[pattern.text, pattern], ...patterns] : patterns) {
        try {
            (0,regex/* compileRegex */.D)(written);
        }
        catch (error) {
            entry.refuse(`${(0,manifest_errors/* quoted */.TL)(written)} is not a regular expression: ${(0,base_errors/* messageOf */.bD)(error)}.`);
        }
    }
}

// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/manifest/yaml/python-spellings.js
var python_spellings = __webpack_require__(90859);
;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/keywords.js




const keywordsIn = (text) => text.trim().split(/\s+/);
const HOLD_SCHEMAS = keywordsIn(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
  unevaluatedProperties propertyNames allOf anyOf oneOf not if then else`);
const HOLD_NAMED_SCHEMAS = keywordsIn("properties patternProperties dependentSchemas dependencies $defs definitions");
const ANNOTATIONS = keywordsIn(`$schema $id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment $defs definitions
  title description default examples deprecated readOnly writeOnly contentEncoding contentMediaType contentSchema`);
const KEYWORDS = [
    ...keywordsIn(`type enum const format pattern minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength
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
    "draft-07": keywordsIn(`prefixItems unevaluatedItems unevaluatedProperties dependentSchemas dependentRequired
    minContains maxContains`),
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
const isRule = (key) => KEYWORDS.includes(key) && !ANNOTATIONS.includes(key);
function hasNoRule(schema) {
    return !schema.fields.some(([key]) => isRule(key));
}
/** A rule on a field that no plot has would hold for every plot. */
function checkPlotFields(schema) {
    for (const part of subschemas(schema)) {
        for (const [key, field] of part.child("properties")?.fields ?? []) {
            if (!plot_fields/* PLOT_FIELDS */.Im.includes(key))
                field.refuse(`Plots have no ${(0,manifest_errors/* quoted */.TL)(key)}, so its rule would be ignored. ${(0,manifest_errors/* didYouMean */.au)(key, plot_fields/* PLOT_FIELDS */.Im)}`);
        }
    }
}
/** JSON Schema ignores unknown keywords, so a misspelt rule would let every value pass. */
function checkKeywords(schema, dialect) {
    for (const [key, field] of schema.fields) {
        const meant = KEYWORDS.includes(key) ? undefined : (synonyms.get(key) ?? (0,near_miss/* nearMiss */.b)(key, KEYWORDS));
        if (meant && !key.startsWith("x-")) {
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} is not a JSON Schema keyword, and would be ignored. Did you mean ${(0,manifest_errors/* quoted */.TL)(meant)}?`);
        }
        else if (foreign[dialect].includes(key) || key === "$async") {
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} has no meaning in JSON Schema ${dialect}. Remove it, or name its draft with \`$schema\`.`);
        }
        else if (!KEYWORDS.includes(key) && !key.startsWith("x-") && field.child("type")) {
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} is not a JSON Schema keyword, and would be ignored. Does it belong under \`properties\`?`);
        }
    }
}
/** What ajv would judge otherwise than the standard, or the standard otherwise than its author meant. */
function checkSupport(schema, dialect, isRoot) {
    for (const [key, field] of schema.fields) {
        const isIgnored = key !== "$ref" && (isRule(key) || (key === "$id" && !isRoot));
        if (key === "$dynamicRef" || key === "$recursiveRef")
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} is not supported. Use \`$ref\`.`);
        else if (dialect === "draft-07" && schema.child("$ref") && isIgnored)
            field.refuse(`In draft-07, ${(0,manifest_errors/* quoted */.TL)(key)} is ignored beside \`$ref\`. Move the reference into \`allOf: [{ $ref: … }]\`.`);
        else if (/^(properties|patternProperties|depend)/.test(key))
            field
                .child("__proto__")
                ?.refuse("A rule on the key `__proto__` would be ignored. Use `patternProperties` with `^__proto__$`.");
        else if (key === "const" || key === "enum")
            (0,python_spellings/* refusePythonSpellings */.M)(field, { wordsMayBeText: true, callsMayBeText: true });
    }
}

;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/implied.js

const RULES_BY_TYPE = {
    object: keywordsIn(`properties patternProperties additionalProperties unevaluatedProperties propertyNames required
    minProperties maxProperties dependentRequired dependentSchemas dependencies`),
    array: keywordsIn("items prefixItems unevaluatedItems contains minItems maxItems uniqueItems"),
    number: keywordsIn("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"),
    string: keywordsIn("pattern format minLength maxLength"),
};
const NAME_TYPES = keywordsIn("type enum const if");
const CHOOSE_TYPES = [...NAME_TYPES, "anyOf", "oneOf"];
const optionsOf = (schemas) => schemas.flatMap(({ anyOf = [], oneOf = [] }) => [...anyOf, ...oneOf]);
const usesAny = (schemas, keywords) => schemas.some((schema) => keywords.some((keyword) => schema[keyword] !== undefined));
/** `{ required: [mean] }` holds for `None`, to which its rule does not apply. These are the types that it means. */
function impliedTypes(schemas) {
    if (usesAny(schemas, CHOOSE_TYPES))
        return [];
    return Object.entries(RULES_BY_TYPE).flatMap(([type, keywords]) => usesAny(schemas, keywords) ? type : []);
}
/** With `anyOf` or `oneOf`, the types of the options, if each of them only implies its own. */
function typesWithOptions(schemas, parts) {
    const options = optionsOf(schemas).map((option) => impliedTypes(parts.withConjuncts(option)));
    if (options.length === 0 || usesAny(schemas, NAME_TYPES))
        return impliedTypes(schemas);
    return options.every((types) => types.length > 0) ? [...new Set(options.flat())] : [];
}
function rowSchemas(whole, parts) {
    return parts.withConjuncts(...whole.map(({ items, prefixItems }) => (prefixItems ? undefined : items)));
}
/** The type of the whole, and that rows with named fields are no tuples. */
function impliedRules(whole, parts) {
    const type = typesWithOptions(whole, parts);
    const hasRows = !usesAny(whole, ["prefixItems"]) && typesWithOptions(rowSchemas(whole, parts), parts).join() === "object";
    return { ...(type.length > 0 && { type }), ...(hasRows && { items: { type: "object" } }) };
}
function textRule(cell, parts) {
    const options = parts.withConjuncts(...cell, ...optionsOf(cell));
    const choices = options.flatMap((schema) => schema.enum ?? (schema.const === undefined ? [] : [schema.const]));
    const named = [
        ...options.flatMap(({ type }) => type ?? []),
        ...choices.map((each) => (each === null ? "null" : typeof each)),
    ];
    const types = named.length > 0 ? named : [...impliedTypes(cell), "null"];
    const isText = types.includes("string") && types.every((type) => type === "string" || type === "null");
    return isText ? { mayBeMissing: types.includes("null"), choices } : undefined;
}
function rowRules(whole, parts) {
    const row = rowSchemas(whole, parts);
    const cellSchema = (schema, column) => {
        const cells = schema.properties ?? schema.prefixItems ?? (Array.isArray(schema.items) ? schema.items : {});
        return Object.hasOwn(cells, column) ? cells[column] : (schema.additionalProperties ?? schema.items);
    };
    return {
        columns: row.flatMap(({ properties = {}, required = [] }) => [...Object.keys(properties), ...required]),
        width: row
            .map(({ maxItems, minItems, prefixItems }) => maxItems ?? prefixItems?.length ?? minItems)
            .find(Boolean),
        textColumn: (column) => textRule(parts.withConjuncts(...row.map((schema) => cellSchema(schema, column))), parts),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/json-schema/compile.js











/** Whether a schema, or a file that it refers to, has a rule on shapes. A title that reads `area` is none. */
function namesShapes(address, schemaAt) {
    const seen = new Set();
    function visit(part, file, isAboutKind) {
        if (typeof part === "string")
            return isAboutKind && plot_fields/* SHAPE_KINDS */._f.includes(part);
        if (typeof part !== "object" || part === null)
            return false;
        return Object.entries(part).some(([key, inner]) => {
            if (key !== "$ref")
                return plot_fields/* SHAPE_FIELDS */.wW.includes(key) || visit(inner, file, isAboutKind || key === "kind");
            const target = String(inner).startsWith("#") ? file + inner : String(inner);
            if (seen.has(`${isAboutKind}${target}`))
                return false;
            seen.add(`${isAboutKind}${target}`);
            return visit(schemaAt(target), target.replace(/#.*/, ""), isAboutKind);
        });
    }
    return visit(schemaAt(address), address, false);
}
/** The schemas of one manifest. Each is known to ajv by an address made from its path, never by its `$id`. */
class Library {
    files = new Map();
    #engines = new Map();
    #added = new Set();
    #folder;
    constructor(folder) {
        this.#folder = folder;
    }
    #open(referrer, written) {
        const path = (0,paths/* readExistingPath */.p)(referrer, this.#folder, { written });
        if (path === undefined)
            return undefined;
        const schema = this.files.get(path) ?? (0,yaml_document/* readDocument */.u)((0,external_node_path_.join)(this.#folder, path), referrer.origin.errors);
        this.files.set(path, schema);
        return { address: `local:${Buffer.from(path).toString("hex")}`, path, schema };
    }
    #add(schema, address, path, dialect) {
        const engine = this.#engines.get(dialect);
        if (!engine || this.#added.has(dialect + address))
            return;
        this.#added.add(dialect + address);
        const { ajv } = engine;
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
            checkSupport(part, dialect, part === schema);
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
        engine.add(redirected, address);
    }
    #follow(reference, file, from, dialect) {
        if (/^[a-z][\w+.-]*:|^\//i.test(file)) {
            return reference.refuse(`\`$ref\` reaches local files only, not ${(0,manifest_errors/* quoted */.TL)(file)}. Save a copy, and give its relative path.`);
        }
        const opened = this.#open(reference, external_node_path_.posix.join(external_node_path_.posix.dirname(from), (0,external_node_querystring_.unescape)(file)));
        if (opened)
            this.#add(opened.schema, opened.address, opened.path, dialect);
        return opened?.address;
    }
    async compile({ entry, output }, inlineAddress) {
        const { errors } = entry.origin;
        const before = errors.count;
        const root = entry.isScalar
            ? this.#open(entry, entry.text)
            : { address: inlineAddress, path: ".", schema: entry };
        if (!root)
            return undefined;
        const dialect = dialectOf(root.schema);
        const engine = this.#engines.get(dialect) ?? new Engine(await ajvClass(dialect), dialect);
        this.#engines.set(dialect, engine);
        try {
            this.#add(root.schema, root.address, root.path, dialect);
            if (output.kind === "plots")
                checkPlotFields(root.schema);
            if (errors.count > before)
                return undefined;
            if (hasNoRule(root.schema))
                return entry.refuse("This schema has no rule, so anything would pass. Start with `type`.");
            const { parts, ajv } = engine;
            const whole = parts.withConjuncts(ajv.getSchema(root.address)?.schema);
            const validate = engine.compile({ ...impliedRules(whole, parts), $ref: root.address });
            // A schema that only refers to itself compiles, and then never returns.
            for (const sample of [null, [], {}])
                validate(sample);
            return Object.assign(validate, {
                rows: rowRules(whole, parts),
                namesShapes: output.kind === "plots" && namesShapes(root.address, (at) => ajv.getSchema(at)?.schema),
            });
        }
        catch (error) {
            if (error instanceof base_errors/* UsageError */.eb)
                throw error;
            const { missingRef } = error;
            const reason = missingRef
                ? `${(0,manifest_errors/* quoted */.TL)(missingRef.replace(/^local:\w+/, ""))} leads nowhere`
                : (0,base_errors/* messageOf */.bD)(error);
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
