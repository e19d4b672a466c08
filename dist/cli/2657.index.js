export const id = 2657;
export const ids = [2657,9210,4752];
export const modules = {

/***/ 69210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   ew: () => (/* binding */ withMarkers)
/* harmony export */ });
const normalised = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
/** The normalised name of the distribution that a line asks for. */
function nameIn(line) {
    const name = /^[a-z\d][\w.-]*(?=$|[\s[(<>=!~;@])/i.exec(line)?.[0];
    return name && normalised(name);
}
/** `line`, only where all the markers hold. */
function withMarkers(line, ...markers) {
    const given = markers.filter(Boolean);
    const joined = given.length > 1 ? given.map((marker) => `(${marker})`).join(" and ") : given[0];
    return joined ? `${line} ; ${joined}` : line;
}


/***/ }),

/***/ 42657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   headerDeclaration: () => (/* binding */ headerDeclaration)
/* harmony export */ });
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44752);
/* harmony import */ var _uv_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19437);


const HEADER = /^# \/\/\/ script[ \t]*\n((?:#(?: .*)?\n)+?)# \/\/\/[ \t]*$/m;
/** The `# /// script` comment of PEP 723. */
function headerDeclaration(script, file) {
    const text = script.replace(/\r\n?/g, "\n");
    const header = HEADER.exec(text);
    if (!header)
        return { packages: [] };
    const lineNumber = text.slice(0, header.index).split("\n").length;
    // The blank lines make an error name the script's own line.
    const document = (0,_toml_js__WEBPACK_IMPORTED_MODULE_0__.parseToml)("\n".repeat(lineNumber) + header[1]?.replace(/^# ?/gm, ""), file);
    const lines = (0,_toml_js__WEBPACK_IMPORTED_MODULE_0__.tomlTexts)(`${file}:${lineNumber}`, document, "dependencies");
    return {
        ...(0,_uv_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .uvSettings */ .T)(document, `${file}:${lineNumber}`),
        packages: lines.map((line) => ({ line, lineNumber, isOptional: true })),
        python: (0,_toml_js__WEBPACK_IMPORTED_MODULE_0__.tomlText)(document, "requires-python"),
    };
}


/***/ }),

/***/ 44752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   directSource: () => (/* binding */ directSource),
/* harmony export */   parseToml: () => (/* binding */ parseToml),
/* harmony export */   tomlAt: () => (/* binding */ tomlAt),
/* harmony export */   tomlEntries: () => (/* binding */ tomlEntries),
/* harmony export */   tomlItems: () => (/* binding */ tomlItems),
/* harmony export */   tomlText: () => (/* binding */ tomlText),
/* harmony export */   tomlTexts: () => (/* binding */ tomlTexts)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);


function parseToml(text, file) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text);
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${file}:${error.line}: ${error.message.split("\n")[0]}.`);
    }
}
function tomlAt(table, ...keys) {
    return keys.reduce((inner, key) => inner?.[key], table);
}
function tomlText(table, ...keys) {
    const value = tomlAt(table, ...keys);
    return typeof value === "string" ? value : undefined;
}
/** Tools allow one item in place of a list of them. */
const tomlItems = (table, ...keys) => [tomlAt(table, ...keys) ?? []].flat();
const tomlEntries = (table, ...keys) => Object.entries(tomlAt(table, ...keys) ?? {});
function tomlTexts(file, table, ...keys) {
    const list = tomlAt(table, ...keys) ?? [];
    if (Array.isArray(list) && list.every((item) => typeof item === "string"))
        return list;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${file}: ${keys.join(".")} must be a list of strings, such as ["numpy>=2"].`);
}
/** The source in a table with `path`, `url` or `git`, which uv, Poetry and pixi write alike. */
function directSource(table) {
    const [path, url, git, folder] = ["path", "url", "git", "subdirectory"].map((key) => tomlText(table, key));
    if (path)
        return { kind: "path", location: path };
    const revision = ["rev", "tag", "branch"].map((key) => tomlText(table, key)).find(Boolean);
    const repository = git?.replace(/^git\+/, "").replace(/^(\w+@[\w.-]+):/, "ssh://$1/");
    const address = url ?? (repository && `git+${repository}${revision ? `@${revision}` : ""}`);
    return address ? { kind: "url", location: address + (folder ? `#subdirectory=${folder}` : "") } : undefined;
}


/***/ }),

/***/ 19437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ uvSettings)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69210);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44752);



/** What `[tool.uv]` says about where packages come from, in a project or a script's header. */
function uvSettings(document, file, extras = []) {
    const indexes = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(document, "tool", "uv", "index");
    const read = (name, table) => {
        const index = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(table, "index");
        const named = index && indexes.find((each) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(each, "name") === index);
        const url = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(named, "url");
        const source = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(table, "workspace")
            ? { kind: "workspace", location: "" }
            : ((0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)(table) ?? (url ? { kind: "index", location: url } : undefined));
        if (source)
            return { ...source, marker: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(table, "marker") };
        const lack = index
            ? `names the index "${index}", which no [[tool.uv.index]] has`
            : "needs path, url, git, index or workspace";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}: tool.uv.sources.${name} ${lack}.`);
    };
    const applies = (table) => {
        const extra = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(table, "extra");
        return !extra || extras.map(_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalised */ .Z7).includes((0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalised */ .Z7)(extra));
    };
    const sources = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlEntries)(document, "tool", "uv", "sources").map(([name, tables]) => {
        const found = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(tables).flatMap((table) => (applies(table) ? read(name, table) : []));
        return [(0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalised */ .Z7)(name), found];
    });
    const general = indexes.filter((index) => !(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(index, "explicit"));
    return {
        sources: new Map(sources),
        indexes: [
            ...general.flatMap((index) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(index, "url") ?? []),
            ...["extra-index-url", "index-url"].flatMap((key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(document, "tool", "uv", key).map(String)),
        ],
        findLinks: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlTexts)(file, document, "tool", "uv", "find-links"),
        constraints: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlTexts)(file, document, "tool", "uv", "constraint-dependencies"),
    };
}


/***/ })

};
