export const id = 5596;
export const ids = [5596];
export const modules = {

/***/ 5596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   update: () => (/* binding */ update)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8320);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1655);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9744);
/* harmony import */ var _environment_python_versions_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1893);
/* harmony import */ var _environment_requirements_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2681);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4124);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9379);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6977);
/* harmony import */ var _handed_out_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4844);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7946);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4401);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8718);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3252);
// Brings repositories that were released earlier up to date, without changing a student's work.

















const WORKFLOWS = ".github/workflows";
const textAt = (folder, file) => (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .liesInside */ .U)(folder, file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), { throwIfNoEntry: false })?.isFile()
    ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), "utf8")
    : "";
function readRepository(manifest, given) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realLocation */ .EQ)(given);
    (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .requireApart */ .Iw)(manifest, folder, "--update");
    const refuse = (reason) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--update ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .shownPath */ .pS)(folder)} ${reason} No repository was changed.`);
    };
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST */ .e0)))
        refuse(`has no ${_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST */ .e0}. Name the top folder of a released repository.`);
    const earlier = (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .readHandedOut */ .vQ)(folder);
    const isRelated = manifest.tasks.some(({ id, file }) => earlier.taskNames.some((name) => name === id || name === file));
    if (earlier.taskNames.length > 0 && !isRelated)
        refuse("holds another exercise: none of its tasks or files is in this one.");
    const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, WORKFLOWS)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, WORKFLOWS) : [];
    const workflows = new Map(paths.map((path) => [path, textAt(folder, path)]).filter(([, text]) => (0,_workflow_js__WEBPACK_IMPORTED_MODULE_15__/* .pinsManifest */ .UL)(text)));
    return { given, folder, earlier, workflows };
}
/** Decides about one file of the new release, and returns the line to report. */
function updateFile(manifest, { folder, earlier }, stage, file, fixed) {
    const [path, staged, hash] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, file), earlier.hashes.get(file)];
    const copy = (line) => {
        (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .copyOut */ .ew)(stage, file, folder);
        return line;
    };
    if (!(0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .liesInside */ .U)(folder, file) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return `not updated: ${file}, since a link or a folder is in its way`;
    if (!(0,_new_files_js__WEBPACK_IMPORTED_MODULE_9__/* .isTaken */ .C)(path))
        return (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)(staged, hash) && !fixed.has(file) ? undefined : copy(`added: ${file}`);
    if ((0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .isSameFile */ .Dl)(path, staged))
        return undefined;
    if (file === _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST */ .e0)
        return copy(`updated: ${file}`);
    if ((0,_mentions_js__WEBPACK_IMPORTED_MODULE_12__/* .isStudents */ .r3)(manifest, file)) {
        if (!hash)
            return `not updated: ${file}, the student's own file; if you changed the starter, tell your students`;
        return (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)(staged, hash)
            ? undefined
            : `not updated: ${file}, whose starter has changed; tell your students what to change`;
    }
    if ((0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)(path, hash))
        return copy(`updated: ${file}`);
    if (earlier.fixed.has(file))
        return `not updated: ${file}, which was edited; the checks stop until it is deleted and you update again`;
    if (fixed.has(file)) {
        // Its new checksum would stop every check.
        let aside = `${path}.before-update`;
        while ((0,_new_files_js__WEBPACK_IMPORTED_MODULE_9__/* .isTaken */ .C)(aside))
            aside += "_";
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(path, aside);
        return copy(`updated: ${file}, which is now protected; the earlier one is kept as ${file}${aside.slice(path.length)}`);
    }
    return (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)(staged, hash)
        ? undefined
        : `not updated: ${file}, which the student may have edited; list it under \`protected\` to replace it`;
}
function updateFiles(manifest, repository, stage) {
    const { folder, earlier } = repository;
    const staged = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(stage);
    const { fixed } = (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .readHandedOut */ .vQ)(stage);
    // The manifest comes last: an update that is cut short can then be run again.
    const changes = staged
        .filter((file) => file !== _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST */ .e0)
        .flatMap((file) => updateFile(manifest, repository, stage, file, fixed) ?? []);
    const present = new Set((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder));
    for (const file of earlier.fixed) {
        if (staged.includes(file) || !present.has(file) || (0,_mentions_js__WEBPACK_IMPORTED_MODULE_12__/* .isStudents */ .r3)(manifest, file))
            continue;
        if (!(0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), earlier.hashes.get(file)))
            continue;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file));
        changes.push(`removed: ${file}`);
    }
    return [updateFile(manifest, repository, stage, _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST */ .e0, fixed) ?? [], changes].flat();
}
/** The Action and Python stay as the repository has them, unless they are asked for or no longer allowed. */
async function updateWorkflows({ folder, workflows }, facts, options, range) {
    const changes = workflows.size === 0 ? [`no workflow in ${WORKFLOWS} has \`manifest-sha256\`, so none was updated`] : [];
    for (const [file, text] of workflows) {
        const old = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_15__/* .pinsIn */ .sK)(text);
        const keepsPython = !options.python && old.pythonVersion && (!range || (await (0,_environment_python_versions_js__WEBPACK_IMPORTED_MODULE_16__/* .fits */ .lA)(old.pythonVersion, range)));
        const pins = {
            uses: (!options.action && old.uses) || facts.uses,
            pythonVersion: (keepsPython && old.pythonVersion) || facts.pythonVersion,
        };
        const updated = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_15__/* .updatedWorkflow */ .d2)(text, { ...facts, ...pins });
        if (updated === text)
            continue;
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), updated);
        const moved = [
            pins.uses !== old.uses && `, now with ${pins.uses}`,
            pins.pythonVersion !== old.pythonVersion && `, now on Python ${pins.pythonVersion}`,
        ];
        changes.push(`updated: ${file}${moved.filter(Boolean).join("")}`);
    }
    return changes;
}
/** Every repository is looked at before any is changed. */
async function update(folder, paths, options) {
    const loaded = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .readForRelease */ .D$)(folder);
    const { manifest } = loaded;
    const uses = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_15__/* .pinnedAction */ .n7)(options.action);
    const repositories = paths.map((path) => readRepository(manifest, path));
    const kept = repositories.flatMap(({ workflows }) => [...workflows.values()].flatMap((text) => (0,_workflow_js__WEBPACK_IMPORTED_MODULE_15__/* .pinsIn */ .sK)(text).uses ?? []));
    const actions = new Set(options.action ? [uses] : kept);
    for (const action of actions)
        await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .requireAllowedAction */ .S9)(loaded, action);
    const { handedOut, warnings, pythonVersion } = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .screenFiles */ .oP)(manifest, options.python);
    for (const action of actions) {
        if (/@v\d/.test(action) && !action.endsWith(`@v${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}`))
            warnings.push(`The workflow runs ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(action)}, and this is ${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}. If the manifest has keys that only ${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh} knows, update again with --action.`);
    }
    // A cohort usually shares one lock, whose versions stay wherever the requirements still allow them.
    const lockOf = ({ folder, earlier }) => (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .hasHash */ .Fp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .LOCK */ .YM), earlier.hashes.get(_handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .LOCK */ .YM))
        ? textAt(folder, _handed_out_js__WEBPACK_IMPORTED_MODULE_11__/* .LOCK */ .YM).replaceAll("\r\n", "\n")
        : "";
    const earlierLocks = repositories.map(lockOf);
    const locks = new Map();
    for (const text of new Set(earlierLocks))
        locks.set(text, await (0,_environment_requirements_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .makeLock */ .a)(manifest, { ...options, keep: text || earlierLocks.find(Boolean) }));
    const changes = new Map();
    for (const [text, lock] of locks) {
        if (lock.warning)
            warnings.push(lock.warning);
        await (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .inTemporaryFolder */ .P)(async (stage) => {
            (0,_template_js__WEBPACK_IMPORTED_MODULE_14__/* .stageFiles */ .I)(manifest, handedOut, stage);
            const manifestSha256 = await (0,_template_js__WEBPACK_IMPORTED_MODULE_14__/* .stageManifest */ .E)(loaded, lock, stage);
            const facts = { ...options, uses, pythonVersion, manifestSha256, deadline: manifest.deadline };
            const range = lock.pythonRange ?? manifest.python.version;
            for (const repository of repositories.filter((_, index) => earlierLocks[index] === text)) {
                const files = updateFiles(manifest, repository, stage);
                changes.set(repository, [...files, ...(await updateWorkflows(repository, facts, options, range))]);
            }
        });
    }
    const updated = repositories.map((each) => ({ repository: each.given, changes: changes.get(each) ?? [] }));
    return { updated, warnings: [...new Set(warnings)] };
}


/***/ })

};
