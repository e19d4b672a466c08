export const id = 2574;
export const ids = [2574,4752];
export const modules = {

/***/ 90193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lockedPackages: () => (/* binding */ lockedPackages),
/* harmony export */   lockedSources: () => (/* binding */ lockedSources),
/* harmony export */   pinOf: () => (/* binding */ pinOf),
/* harmony export */   pylockDeclaration: () => (/* binding */ pylockDeclaration)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69210);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44752);



const PUBLIC_INDEX = /^https:\/\/(pypi|files\.pythonhosted)\.org\//;
/** uv's and Poetry's lists of files are nearly all of a lock, and would slow every start. */
const FILE_LINE = /^(?: {4}\{ ?(?:url|file) = |sdist = \{).*\},?\r?$/gm;
const pathSource = (location) => location ? { kind: "path", location } : undefined;
function inUvLock(entry) {
    const at = (key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "source", key);
    const [, git, query, rev] = /^([^?#]+)\??([^#]*)#(\w+)$/.exec(at("git") ?? "") ?? [];
    const subdirectory = at("subdirectory") ?? new URLSearchParams(query).get("subdirectory");
    const local = at("editable") ?? at("directory") ?? at("virtual") ?? at("path");
    // The markers for conflicting extras mean something only to uv.
    const markers = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "resolution-markers").filter((marker) => !/\bextra\b/.test(`${marker}`));
    return {
        marker: markers.map((marker) => `(${marker})`).join(" or "),
        source: pathSource(local) ?? (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)({ url: at("url"), git, rev, subdirectory }),
    };
}
function inPoetryLock(entry) {
    const at = (key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "source", key);
    const key = { git: "git", url: "url", directory: "path", file: "path" }[at("type") ?? ""];
    const table = key && { [key]: at("url"), rev: at("resolved_reference"), subdirectory: at("subdirectory") };
    const marker = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "markers");
    return { marker: /\bextra\b/.test(marker ?? "") ? undefined : marker, source: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)(table) };
}
function inPylock(entry, lock) {
    const groups = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(lock, "default-groups");
    // Installers know these two variables only in a lock, so each test of them becomes a plain true or false.
    const marker = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "marker")?.replace(/["']([\w.-]+)["']\s+(not\s+)?in\s+(extras|dependency_groups)/g, (_, name, not, set) => `python_version ${(set !== "extras" && groups.includes(name)) !== Boolean(not) ? ">=" : "<"} '3'`);
    const vcs = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "vcs");
    const git = {
        git: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(vcs, "url"),
        rev: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(vcs, "commit-id"),
        subdirectory: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(vcs, "subdirectory"),
    };
    const direct = [(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "directory"), (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "archive"), git].map(_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource).find(Boolean);
    if (direct)
        return { marker, source: direct };
    const index = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "index");
    if (index)
        return { marker, source: PUBLIC_INDEX.test(index) ? undefined : { kind: "index", location: index } };
    const files = [...(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "wheels"), ...(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "sdist")].flatMap((file) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)(file) ?? []);
    const own = files.filter(({ location }) => !PUBLIC_INDEX.test(location));
    return { marker, source: own.find(({ location }) => location.endsWith("-any.whl")) ?? own[0] };
}
function packagesIn(lock, file) {
    const isPylock = file.endsWith(".toml");
    const details = isPylock ? inPylock : file.endsWith("uv.lock") ? inUvLock : inPoetryLock;
    return (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(lock, isPylock ? "packages" : "package").map((entry, index) => {
        const name = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "name");
        if (!name)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}: package ${index + 1} has no name. Make the lock again.`);
        return { name: (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalised */ .Z7)(name), version: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "version"), ...details(entry, lock) };
    });
}
const lockedPackages = (text, file) => packagesIn((0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.parseToml)(file.endsWith(".toml") ? text : text.replace(FILE_LINE, ""), file), file);
const pinOf = ({ name, version, marker }) => (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .withMarkers */ .ew)(version ? `${name}==${version}` : name, marker);
function lockedSources(locked) {
    const sources = new Map();
    for (const { name, source, marker } of locked)
        if (source)
            sources.set(name, [...(sources.get(name) ?? []), { ...source, marker }]);
    return sources;
}
/** `pylock.toml` lists all that is installed, so it needs no project beside it. */
function pylockDeclaration(text, file) {
    const lock = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.parseToml)(text, file);
    const locked = packagesIn(lock, file);
    return {
        packages: locked.map((each) => ({ line: pinOf(each), isOptional: true })),
        sources: lockedSources(locked),
        python: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(lock, "requires-python"),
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


/***/ })

};
