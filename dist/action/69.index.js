export const id = 69;
export const ids = [69];
export const modules = {

/***/ 77069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copyLocal: () => (/* binding */ copyLocal),
  localDigest: () => (/* binding */ localDigest)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.compiled/base/content-digest.js



/** Larger files count by their dates, so that no file takes long. */
const LARGEST_READ = 2 ** 28;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);
function addFile(hash, path) {
    const file = (0,external_node_fs_.openSync)(path, "r");
    try {
        for (let size = (0,external_node_fs_.readSync)(file, chunk); size > 0; size = (0,external_node_fs_.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** A hash of the names and contents at and below `path`. Links count by their text and are not followed. */
function contentDigest(path, includes = () => true) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    const add = (entry, name) => {
        try {
            const stats = (0,external_node_fs_.lstatSync)(entry);
            if (stats.isDirectory()) {
                hash.update(`${name}/\0`);
                for (const child of (0,external_node_fs_.readdirSync)(entry).sort())
                    if (includes((0,external_node_path_.join)(entry, child)))
                        add((0,external_node_path_.join)(entry, child), `${name}/${child}`);
            }
            else if (stats.size > LARGEST_READ) {
                hash.update(`${name}\0~${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
            }
            else if (stats.isFile()) {
                addFile(hash.update(`${name}\0${stats.size}\0`), entry);
            }
            else {
                hash.update(`${name}\0>${stats.isSymbolicLink() ? (0,external_node_fs_.readlinkSync)(entry) : ""}\0`);
            }
        }
        catch (error) {
            hash.update(`${name}\0!${error.code}\0`);
        }
    };
    add(path, "");
    return hash.digest("hex");
}

// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
;// CONCATENATED MODULE: ./.compiled/environment/local-package.js





const isSource = (path) => !(0,files/* isToolFolder */.DI)((0,external_node_path_.basename)(path)) && !/^(\.venv|.*\.egg-info)$/.test((0,external_node_path_.basename)(path));
function localDigest(path) {
    return `${(0,external_node_path_.basename)(path)} ${contentDigest(path, isSource)}`;
}
/** Builds write beside their sources, so the installer gets a copy. Returns its URL. */
function copyLocal(path, folder) {
    const copy = (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path));
    (0,external_node_fs_.cpSync)(path, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
    return (0,external_node_url_.pathToFileURL)(copy).href;
}


/***/ })

};
