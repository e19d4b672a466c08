export const id = 1277;
export const ids = [1277];
export const modules = {

/***/ 81277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  release: () => (/* binding */ release)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/base/temporary-folder.js
var temporary_folder = __webpack_require__(85661);
// EXTERNAL MODULE: ./.compiled/environment/requirements/lock.js
var requirements_lock = __webpack_require__(52681);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(59379);
// EXTERNAL MODULE: ./.compiled/authoring/release/handed-out.js
var handed_out = __webpack_require__(64844);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
;// CONCATENATED MODULE: ./.compiled/authoring/release/older-action.js
// An Action refuses a manifest that has a key from a later version.






/** What 1.2.0 added, by the mapping that holds it. `hand-out` and `rubric` are never released. */
const NEWER_KEYS = {
    top: ["language", "follow-through"],
    task: ["answer", "follow-through", "bonus"],
    check: ["sealed", "digits", "bonus", "lint"],
    matchers: ["sorted-by"],
};
/** `stage` holds the release, and `action` is what its workflow runs. */
function olderActionWarnings(stage, action) {
    if (!/@v1\.[01]\./.test(action))
        return [];
    const top = (0,dist/* parse */.qg)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, handed_out/* MANIFEST */.e0), "utf8"), { schema: "failsafe" });
    const checks = top.tasks.flatMap((task) => task.checks);
    const matchers = checks.flatMap(({ expect = {} }) => [
        expect,
        expect.plots ?? {},
        ...Object.values(expect.files ?? {}),
    ]);
    const among = (mappings, keys) => keys.filter((key) => mappings.some((mapping) => Object.hasOwn(mapping, key)));
    const used = new Set([
        ...among([top], NEWER_KEYS.top),
        ...among(top.tasks, NEWER_KEYS.task),
        ...among(checks, NEWER_KEYS.check),
        ...among(matchers, NEWER_KEYS.matchers),
    ]);
    if (used.size === 0)
        return [];
    return [
        `${(0,manifest_errors/* quoted */.TL)(action)} will refuse this manifest, because it has ${(0,prose/* listed */.KE)([...used].map(manifest_errors/* quoted */.TL))}. Give --action with version 1.2.0 or later.`,
    ];
}

// EXTERNAL MODULE: ./.compiled/authoring/release/prepare.js + 1 modules
var prepare = __webpack_require__(94401);
// EXTERNAL MODULE: ./.compiled/authoring/release/template.js + 1 modules
var template = __webpack_require__(68718);
// EXTERNAL MODULE: ./.compiled/authoring/release/workflow.js
var workflow = __webpack_require__(33252);
;// CONCATENATED MODULE: ./.compiled/authoring/release/release.js
















function requireRoom(manifest, out, force = false) {
    const shown = (0,manifest_errors/* shownPath */.pS)(out);
    (0,prepare/* requireBesideExercise */.st)(manifest, out, "--out");
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    if (!(0,external_node_fs_.lstatSync)(out).isDirectory())
        throw new errors/* UsageError */.eb(`--out ${shown} is a file. Choose a folder.`);
    if (force || (0,files/* filesIn */.nG)(out).length === 0)
        return;
    throw new errors/* UsageError */.eb(`${shown} is not empty. Choose a new folder, use --update for a student's repository, or add --force to overwrite the files in it.`);
}
/** The files in `out` that are neither as they were handed out nor the instructor's alone. */
function answersIn(out, stage, manifest) {
    const { hashes, fixed } = (0,handed_out/* readHandedOut */.vQ)(out);
    return (0,files/* filesIn */.nG)(stage).filter((file) => {
        const path = (0,external_node_path_.join)(out, file);
        const mayBeEdited = (0,mentions/* isStudents */.r3)(manifest, file) || (hashes.has(file) && !fixed.has(file));
        return (mayBeEdited && (0,new_files/* isTaken */.Ck)(path) && !(0,handed_out/* hasHash */.Fp)(path, hashes.get(file)) && !(0,handed_out/* isSameFile */.Dl)(path, (0,external_node_path_.join)(stage, file)));
    });
}
async function writeTemplate(folder, options) {
    const loaded = await (0,prepare/* readForRelease */.D$)(folder);
    const { manifest } = loaded;
    const uses = (0,workflow/* pinnedAction */.n7)(options.action);
    await (0,prepare/* requireAllowedAction */.S9)(loaded, uses);
    const out = (0,paths/* realLocation */.EQ)(options.out);
    requireRoom(manifest, out, options.force || options.resetAnswers);
    const { handedOut, withheld, warnings, pythonVersion } = await (0,prepare/* screenFiles */.oP)(manifest, options.python);
    const lock = await (0,requirements_lock/* makeLock */.a)(manifest, options);
    warnings.push(...(0,prepare/* warningsOfLock */.kc)(lock));
    for (const [file, reason] of lock.contradicted ?? [])
        withheld.set(file, reason);
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (stage) => {
        (0,template/* stageFiles */.I)(manifest, (0,prepare/* filesBeside */.Gr)(lock, handedOut), stage);
        const manifestSha256 = await (0,template/* stageManifest */.E)(loaded, lock, stage);
        warnings.push(...olderActionWarnings(stage, uses));
        // Students may have copied the template that is overwritten.
        const { earlierManifests } = (0,workflow/* pinsIn */.sK)((0,handed_out/* bytesAt */.L1)(out, workflow.WORKFLOW_PATH)?.toString() ?? "");
        const facts = {
            ...options,
            uses,
            pythonVersion,
            manifestSha256,
            earlierManifests,
            deadline: manifest.deadline,
        };
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, workflow.WORKFLOW_PATH), (0,workflow/* studentWorkflow */.JE)(facts));
        const staged = (0,files/* filesIn */.nG)(stage);
        const answers = options.resetAnswers ? [] : answersIn(out, stage, manifest);
        const written = staged.filter((file) => !answers.includes(file));
        for (const file of written)
            (0,prepare/* copyOut */.ew)(stage, file, out);
        const leftOver = (0,files/* filesIn */.nG)(out).filter((file) => !staged.includes(file));
        return { written, answers, withheld, warnings, leftOver, uses, pythonVersion };
    });
}
/** Writes the students' template repository. Nothing reaches `out` unless all of it is sound. */
const release = (folder, options) => (0,files/* againIfFileGoes */.gf)(() => writeTemplate(folder, options));


/***/ })

};
