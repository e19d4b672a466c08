export const id = 4993;
export const ids = [4993,8965];
export const modules = {

/***/ 5782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Clone)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29744);
// Reads, commits to and pushes a student's repository through an empty one of ours.
// The clone's configuration can name hooks, filters and other programs, so only commands that run none see it.







/** Files keep their bytes, whatever the student's `.gitattributes` asks of the instructor's own filters. */
const AS_THEY_ARE = "* -filter -text -eol -ident -working-tree-encoding\n";
const SETTINGS = [
    "core.fsmonitor=false",
    "gc.auto=0",
    "maintenance.auto=false",
    "core.commitGraph=false",
    "core.sparseCheckout=false",
    "log.follow=false",
    "log.showSignature=false",
];
const INHERITED_PLACE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|COMMON_DIR|NAMESPACE)$/;
const NAMELESS = ["-c", "user.name=exercise-checker", "-c", "user.email=exercise-checker@invalid"];
/** git puts the cause among lines of progress and hints. */
function causeIn({ stdout, stderr }) {
    const lines = `${stderr}\n${stdout}`.split("\n").map((line) => line.trim());
    const cause = lines.find((line) => /^(fatal:|remote: (error|fatal)|!\s)/i.test(line)) ?? lines.find(Boolean) ?? "";
    return cause.replace(/^(fatal:|!\s+\S+)\s*/, "").replace(/\/\/[^/@\s]*@/g, "//");
}
class Clone {
    #folder;
    #scratch;
    /** The clone's `.git` folder, which a linked work tree shares with others. */
    #store = "";
    #index = "";
    /** `scratch` is an empty folder, for the caller to remove. */
    constructor(folder, scratch) {
        this.#folder = folder;
        this.#scratch = scratch;
    }
    /** The instructor's own configuration counts, since it has their name and their way to log in. */
    async #try(args, { input, variables } = {}) {
        const env = {
            ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_PLACE.test(name))),
            GIT_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git"),
            GIT_ALLOW_PROTOCOL: "https:ssh:http:git:file",
            GIT_TERMINAL_PROMPT: "0",
            GIT_LITERAL_PATHSPECS: "1",
            ...variables,
        };
        const settings = [...SETTINGS, `core.hooksPath=${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "no hooks")}`];
        const git = await (0,_base_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .E)([...settings.flatMap((each) => ["-c", each]), ...args], {
            cwd: this.#scratch,
            env,
            input,
        });
        if (!git)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux("git is not on PATH.");
        return git;
    }
    async #git(args, call) {
        const git = await this.#try(args, call);
        // Status 1 without a message is git's answer that a name or a setting does not exist.
        if (git.status === 0 || (git.status === 1 && git.stderr === ""))
            return git.stdout;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux(`git says: ${causeIn(git)}`);
    }
    async #theirs(...args) {
        const variables = { GIT_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#folder, ".git"), GIT_ALLOW_PROTOCOL: "none" };
        return (await this.#git(args, { variables })).trim();
    }
    /** Call this first. It gives the checked-out commit. `borrowsShallow` is false where the whole history can be fetched. */
    async open(borrowsShallow) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#folder, ".git")))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux("It is not the top folder of a git clone.");
        const found = await this.#theirs("rev-parse", "--git-common-dir", "--git-path", "index", "--quiet", "--verify", "HEAD");
        const [store = "", index = "", head = ""] = found.split("\n");
        this.#store = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#scratch, store);
        this.#index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#scratch, index);
        await this.#git([
            "init",
            "--quiet",
            "--bare",
            "--template=",
            ...(head.length === 64 ? ["--object-format=sha256"] : []),
        ]);
        const ours = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git");
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(ours, "info", "attributes"), AS_THEY_ARE);
        const [shallow, packs] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#store, "shallow"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#store, "objects", "pack")];
        const isPartial = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(packs) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(packs).some((name) => name.endsWith(".promisor"));
        if (!borrowsShallow && (isPartial || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow)))
            return head;
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(shallow, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(ours, "shallow"));
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(ours, "objects", "info", "alternates"), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#store, "objects")}\n`);
        return head;
    }
    /** Where the checked-out branch came from. */
    async origin() {
        const local = await this.#theirs("symbolic-ref", "--quiet", "HEAD");
        if (!local)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux("No branch is checked out in it. Check out the one to update.");
        const listing = await this.#theirs("config", "--local", "--no-includes", "--null", "--list");
        const settings = new Map(listing.split("\0").map((entry) => entry.split("\n", 2)));
        const url = settings.get("remote.origin.url");
        if (!url)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux("It has no remote called `origin`.");
        const key = local.replace("refs/heads/", "branch.");
        const upstream = settings.get(`${key}.remote`) === "origin" ? settings.get(`${key}.merge`) : undefined;
        const branch = upstream && /^refs\/heads\/[^:*]+$/.test(upstream) ? upstream : local;
        if (/^[^/\\]{2,}:/.test(url) && !url.startsWith("file:"))
            return { url, branch };
        const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realLocation */ .EQ)(url.startsWith("file:") ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(url) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#folder, url));
        return { url: path, branch, path };
    }
    /** The branch's newest commit. */
    async fetch({ url, branch }) {
        await this.#git([
            "fetch",
            "--quiet",
            "--no-tags",
            "--no-recurse-submodules",
            "--",
            url,
            `+${branch}:refs/fetched`,
        ]);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git", "FETCH_HEAD"), "utf8").replace(/\s.*/s, "");
    }
    /** Writes into `target` those of the commit's files whose paths start in one of these ways, and any link or file in their way. */
    async extract(commit, startsIn, target) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target, { recursive: true });
        const variables = { GIT_WORK_TREE: target };
        await this.#git(["read-tree", commit], { variables });
        const left = new Set((await this.#git(["ls-files", "-z"], { variables })).split("\0").filter(Boolean));
        // The files that are written may name further ones.
        for (;;) {
            const starts = startsIn(target);
            const wanted = [...left].filter((file) => starts.some((start) => file.startsWith(start) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(start, file)));
            if (wanted.length === 0)
                return;
            await this.#git(["checkout-index", "-z", "--stdin"], {
                variables,
                input: wanted.map((file) => `${file}\0`).join(""),
            });
            for (const file of wanted)
                left.delete(file);
        }
    }
    /** A commit on `parent`, which was extracted to `folder`, with these files as they are there now. */
    async commit(parent, folder, files, message) {
        const input = files.map((file) => `${file}\0`).join("");
        await this.#git(["update-index", "--add", "--remove", "-z", "--stdin"], {
            variables: { GIT_WORK_TREE: folder },
            input,
        });
        const args = ["commit-tree", "-p", parent, (await this.#git(["write-tree"])).trim()];
        const named = await this.#try(args, { input: message });
        return (named.status === 0 ? named.stdout : await this.#git([...NAMELESS, ...args], { input: message })).trim();
    }
    /** Never forced. Returns why it failed, if it did. */
    async push(commit, { url, branch }) {
        const git = await this.#try([
            "push",
            "--porcelain",
            "--no-follow-tags",
            "--no-recurse-submodules",
            "--",
            url,
            `${commit}:${branch}`,
        ]);
        return git.status === 0 ? undefined : causeIn(git);
    }
    async isAncestor(commit, later) {
        return (await this.#try(["merge-base", "--is-ancestor", commit, later])).status === 0;
    }
    /** Each version of these files up to `commit`, the newest first. */
    async versionsOf(paths, commit) {
        const format = ["--format=%H", "--raw", "--root", "--no-abbrev", "--no-renames", "--no-color", "-z"];
        const log = await this.#git(["log", "--full-history", "--date-order", ...format, commit, "--", ...paths]);
        let current = "";
        return [...log.matchAll(/:\d+ (\d+) \w+ (\w+) \w\0([^\0]*)\0|(\w{40,64})\0/g)].flatMap(([, mode, blob = "", path = "", id]) => {
            current = id ?? current;
            return mode?.startsWith("100") ? { commit: current, path, blob } : [];
        });
    }
    read(blob) {
        return this.#git(["cat-file", "blob", blob]);
    }
    /** Does what `git pull --ff-only` would, from `head` to `commit`. False if the clone has work of its own in the way. */
    async fastForward(head, commit, { branch }) {
        if (head === commit)
            return true;
        if (!(await this.isAncestor(head, commit)))
            return false;
        // Without its filter, a large file would be replaced by its pointer.
        const grep = ["--no-literal-pathspecs", "grep", "--quiet", "filter=lfs", commit, "--", "*.gitattributes"];
        if ((await this.#try(grep, { variables: { GIT_LITERAL_PATHSPECS: "0" } })).status === 0)
            return false;
        const pack = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#store, "objects", "pack", "pack");
        await this.#git(["pack-objects", "--quiet", "--revs", pack], { input: `${commit}\n^${head}\n` });
        // Line ends are converted as they were when the clone was checked out.
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git", "info", "attributes"), "* -filter\n");
        const variables = { GIT_WORK_TREE: this.#folder, GIT_INDEX_FILE: this.#index };
        await this.#try(["update-index", "-q", "--refresh", "--ignore-submodules"], { variables });
        const merged = await this.#try(["read-tree", "--no-recurse-submodules", "-m", "-u", head, commit], {
            variables,
        });
        if (merged.status !== 0)
            return false;
        await this.#theirs("update-ref", "-m", "release --update", "HEAD", commit, head);
        await this.#theirs("update-ref", branch.replace("refs/heads/", "refs/remotes/origin/"), commit);
        return true;
    }
}


/***/ }),

/***/ 341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ starterCopyOf),
/* harmony export */   R: () => (/* binding */ EarlierStarters)
/* harmony export */ });
/* harmony import */ var _handed_out_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64844);

/** Where an update keeps the new starter of a file that the student has edited: for them to read, and for the next update. */
const starterCopyOf = (file) => `.exercise/starter/${file}.txt`;
/** One for a whole cohort, whose repositories mostly have the same starters. */
class EarlierStarters {
    #folders;
    #blobs = new Map();
    #byHash = new Map();
    constructor(folders) {
        this.#folders = folders;
    }
    async #read(clone, blob) {
        const bytes = this.#blobs.get(blob) ?? Buffer.from(await clone.read(blob));
        this.#blobs.set(blob, bytes);
        return bytes;
    }
    /** An update by 1.1.0 recorded a new starter without delivering it, so the newest one that did arrive counts. */
    async #inHistory({ clone, commit }, file, hash) {
        const versions = await clone.versionsOf([_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST */ .e0, file, starterCopyOf(file)], commit);
        const manifests = versions.filter(({ path }) => path === _handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST */ .e0);
        const hashes = [hash];
        for (const { blob } of manifests)
            hashes.push((0,_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .recordedIn */ .AK)(String(await this.#read(clone, blob))).hashes.get(file));
        // A starter comes with a manifest, or as the file's first version.
        const first = versions.findLast(({ path }) => path === file);
        const candidates = versions.filter((each) => each === first || (each.path !== _handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST */ .e0 && manifests.some((other) => other.commit === each.commit)));
        for (const wanted of new Set(hashes.filter(Boolean))) {
            for (const { blob } of candidates.toReversed()) {
                const bytes = await this.#read(clone, blob);
                if ((0,_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .isContentOf */ .TI)(bytes, wanted))
                    return bytes;
            }
        }
        return undefined;
    }
    /** `hash` is what the manifest in `folder` records for `file`. */
    async find(folder, file, hash, history) {
        const lyingIn = (each) => [starterCopyOf(file), file]
            .map((path) => (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesAt */ .L1)(each, path))
            .find((bytes) => bytes && (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .isContentOf */ .TI)(bytes, hash));
        // A damaged history is no reason to leave out the rest of an update.
        let bytes = lyingIn(folder) ?? (history && (await this.#inHistory(history, file, hash).catch(() => undefined)));
        if (!hash)
            return bytes;
        bytes ??= this.#byHash.get(hash);
        for (const other of this.#folders)
            bytes ??= lyingIn(other);
        if (bytes && (0,_handed_out_js__WEBPACK_IMPORTED_MODULE_0__/* .isContentOf */ .TI)(bytes, hash))
            this.#byHash.set(hash, bytes);
        return bytes;
    }
}


/***/ }),

/***/ 44993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runUpdate: () => (/* binding */ runUpdate)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/temporary-folder.js
var temporary_folder = __webpack_require__(85661);
// EXTERNAL MODULE: ./.compiled/environment/declared/project-files.js
var project_files = __webpack_require__(26637);
// EXTERNAL MODULE: ./.compiled/environment/python/versions.js
var versions = __webpack_require__(71893);
// EXTERNAL MODULE: ./.compiled/environment/requirements/lock.js
var lock = __webpack_require__(52681);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/authoring/release/handed-out.js
var handed_out = __webpack_require__(64844);
// EXTERNAL MODULE: ./.compiled/authoring/release/prepare.js + 1 modules
var prepare = __webpack_require__(94401);
// EXTERNAL MODULE: ./.compiled/authoring/release/template.js + 1 modules
var template = __webpack_require__(68718);
// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js
var release_withheld = __webpack_require__(6682);
// EXTERNAL MODULE: ./.compiled/authoring/release/workflow.js
var workflow = __webpack_require__(33252);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/manifest/settings/pins.js
var pins = __webpack_require__(67069);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(59379);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
// EXTERNAL MODULE: ./.compiled/authoring/release/update/earlier-starter.js
var earlier_starter = __webpack_require__(341);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./.compiled/authoring/master/statements.js
var statements = __webpack_require__(12138);
;// CONCATENATED MODULE: ./.compiled/authoring/release/update/merge-lines.js
// Carries the changes between two starters into a student's text. Where both changed the same lines, the student's stay.
// Unlike git, it takes a change next to the student's: a docstring usually stands right above the answer.



/** Beyond this many changed lines, comparing takes long, and the text counts as rewritten. */
const MOST_EDITS = 3000;
const NAME = /(?<![.\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*/gu;
const BINDING = /^(?:(?:async )?def|class|import|from)\b.*|^(?:for\b.*?\bin\b|[\p{L}\p{N}_, ]+(?=(?::[^=]+)?=(?!=)))|\bas \w+/u;
const BINDING_WORD = /^(async|def|class|import|from|as|for|in|None|True|False|int|float|str|bool|list|dict|tuple|set)$/;
function rowsOf(lines) {
    const rows = [];
    let blanks = [];
    for (const [index, text] of lines.entries()) {
        if (!text.trim())
            blanks.push(text);
        else {
            rows.push({ blanks, text, number: index + 1 });
            blanks = [];
        }
    }
    return { rows, blanks };
}
const textsOf = (rows) => rows.map(({ text }) => text.trimEnd());
function hunksBetween(before, after) {
    const parts = (0,array.diffArrays)(textsOf(before), textsOf(after), { maxEditLength: MOST_EDITS });
    if (!parts)
        return [{ start: 0, end: before.length, added: after }];
    const hunks = [];
    let [from, to] = [0, 0];
    for (const { added, removed, count } of parts) {
        if ((added || removed) && hunks.at(-1)?.end !== from)
            hunks.push({ start: from, end: from, added: [] });
        const hunk = hunks.at(-1);
        if (added)
            hunk?.added.push(...after.slice(to, to + count));
        if (removed && hunk)
            hunk.end += count;
        if (!added)
            from += count;
        if (!removed)
            to += count;
    }
    return hunks;
}
/** Neighbouring lines that were each corrected a little are separate changes, so one can go in without the other. */
function singleChanges(hunk, earlier) {
    const { start, end, added } = hunk;
    const isCorrection = ({ text }, index) => {
        const before = earlier[start + index]?.text ?? "";
        return ((0,statements/* indentOf */._j)(before) === (0,statements/* indentOf */._j)(text) &&
            (0,mod/* distance */.Io)(before, text) <= Math.max(before.length, text.length) / 2);
    };
    if (added.length !== end - start || !added.every(isCorrection))
        return [hunk];
    return added.map((row, index) => ({ start: start + index, end: start + index + 1, added: [row] }));
}
const namesIn = (lines) => new Set(lines.join("\n").replace(/#.*/g, "").match(NAME));
function boundIn(lines) {
    const bindings = (0,statements/* splitCode */.mB)(lines).statements.map(({ bare }) => BINDING.exec(bare)?.[0] ?? "");
    return new Set([...namesIn(bindings)].filter((name) => !BINDING_WORD.test(name)));
}
/** The names that the student's own lines use, and that the new starter defines less often, as after a renaming. */
function namesAtRisk({ earlier, students, latest }) {
    const before = rowsOf(earlier).rows;
    const own = hunksBetween(before, rowsOf(students).rows).flatMap(({ added }) => textsOf(added));
    const used = namesIn(own);
    const count = (lines, name) => (0,statements/* splitCode */.mB)(lines).statements.filter(({ bare }) => bare.includes(name) && boundIn([bare]).has(name)).length;
    return new Set([...boundIn(earlier)].filter((name) => used.has(name) && count(latest, name) < count(earlier, name)));
}
function dropsName(removed, added, atRisk) {
    const [before, after] = [namesIn(removed), namesIn(added)];
    return [...atRisk].some((name) => before.has(name) && !after.has(name));
}
const isInsertion = ({ start, end }) => start === end;
const joined = (rows) => `\n${textsOf(rows).join("\n")}\n`;
const depthOf = (rows) => Math.min(...rows.filter(({ text }) => !/^\s*#/.test(text)).map(({ text }) => (0,statements/* indentOf */._j)(text).length));
/** Whether the student's hunk has made the same change, perhaps with more around it. */
const hasMade = (own, change) => own.start <= change.start &&
    change.end <= own.end &&
    (change.added.length > 0 ? joined(own.added).includes(joined(change.added)) : own.added.length === 0);
function collides(own, change) {
    // What is added at the left margin, as a new function is, can follow what the student added in the same place.
    if (isInsertion(own) && isInsertion(change))
        return own.start === change.start && (0,statements/* indentOf */._j)(change.added[0]?.text ?? "") !== "";
    return own.start < change.end && change.start < own.end;
}
/** `atRisk` is given for code, in which a change can spoil the student's lines without touching them. */
function mergeLines(versions, atRisk) {
    const [earlier, students] = [rowsOf(versions.earlier).rows, rowsOf(versions.students)];
    const owns = hunksBetween(earlier, students.rows);
    const merged = [...students.rows];
    const written = new Set(owns.flatMap(({ added }) => added));
    const collisions = [];
    const changes = hunksBetween(earlier, rowsOf(versions.latest).rows).flatMap((hunk) => singleChanges(hunk, earlier));
    // From the end, so that the places of the changes that are still to come stay as they are.
    for (const change of changes.reverse()) {
        if (owns.some((own) => hasMade(own, change)))
            continue;
        const rival = owns.find((own) => collides(own, change));
        const start = Math.min(change.start, rival?.start ?? Infinity);
        const above = owns.filter((own) => own.end <= start && own !== rival);
        const at = above.reduce((sum, own) => sum + own.added.length - (own.end - own.start), start);
        const removed = earlier.slice(change.start, change.end);
        const next = merged.slice(at + removed.length).find(({ text }) => !/^\s*#/.test(text));
        // A new heading above the student's lines would take them into its block.
        const captures = next && written.has(next) && depthOf(change.added) < Math.min(depthOf(removed), depthOf([next]));
        if (rival || (atRisk && (captures || dropsName(textsOf(removed), textsOf(change.added), atRisk))))
            collisions.unshift((students.rows[at] ?? students.rows.at(-1))?.number ?? 1);
        else
            merged.splice(at, removed.length, ...change.added);
    }
    const lines = [...merged.flatMap(({ blanks, text }) => [...blanks, text]), ...students.blanks];
    return { lines, collisions: [...new Set(collisions)] };
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/update/merge-cells.js
// Carries the changes between two starter notebooks into a student's, cell by cell. Their outputs and own cells stay.





const sourceOf = (cell) => (0,notebook_file/* cellText */.Ie)(cell).trimEnd();
const NAMES = [(cell) => (0,notebook_file/* nbgraderOf */.z_)(cell).grade_id, (cell) => (0,notebook_file/* tagsOf */.Fg)(cell).join()];
const IDS = [(cell) => cell.id, (cell) => cell.metadata?.id];
function sharedLines(one, other) {
    const lines = new Set((0,notebook_file/* linesOf */.Dx)(one).filter((line) => line.trim()));
    return one.cell_type === other.cell_type ? (0,notebook_file/* linesOf */.Dx)(other).filter((line) => lines.has(line)).length : 0;
}
/** Pairs cells that lie between the same two paired ones: by their lines, or by their order if nothing else is there. */
function pairInGap(earlier, later, pairs) {
    const kindsOf = (cells) => cells.map((cell) => cell.cell_type).join();
    const free = new Set(later);
    for (const cell of earlier) {
        const [best, second] = [...free].sort((one, other) => sharedLines(cell, other) - sharedLines(cell, one));
        if (!best || sharedLines(cell, best) <= (second ? sharedLines(cell, second) : 0))
            continue;
        pairs.set(cell, best);
        free.delete(best);
    }
    const [rest, others] = [earlier.filter((cell) => !pairs.has(cell)), [...free]];
    if (kindsOf(rest) !== kindsOf(others))
        return;
    for (const [index, cell] of rest.entries())
        pairs.set(cell, others[index]);
}
/** For each earlier cell, what has become of it. Editors drop ids and make new ones, so no one key is enough. */
function pairCells(earlier, later, keys) {
    const pairs = new Map();
    const unpaired = () => {
        const taken = new Set(pairs.values());
        return [earlier.filter((cell) => !pairs.has(cell)), later.filter((cell) => !taken.has(cell))];
    };
    for (const key of keys) {
        const [before, after] = unpaired();
        for (const cell of before.filter(key)) {
            const isAlike = (other) => other.cell_type === cell.cell_type && key(other) === key(cell);
            const [match, ...more] = after.filter(isAlike);
            if (match && more.length === 0 && before.filter(isAlike).length === 1)
                pairs.set(cell, match);
        }
    }
    const gap = [[], []];
    const closeGap = () => pairInGap(gap[0].splice(0), gap[1].splice(0), pairs);
    const [before, after] = unpaired().map((cells) => new Set(cells));
    for (const { added, removed, value } of (0,array.diffArrays)(earlier, later, {
        comparator: (one, other) => pairs.get(one) === other,
    })) {
        if (!added && !removed)
            closeGap();
        else
            gap[added ? 1 : 0].push(...value.filter((cell) => (added ? after : before)?.has(cell)));
    }
    closeGap();
    return pairs;
}
/** Takes each key of that mapping which the starter changed and the student did not. */
function mergeKeys(mapping, { earlier, students, latest }) {
    if ((0,external_node_util_.isDeepStrictEqual)(earlier[mapping], latest[mapping]))
        return;
    const [before = {}, own = {}, after = {}] = [earlier[mapping], students[mapping], latest[mapping]];
    const merged = (key) => ((0,external_node_util_.isDeepStrictEqual)(before[key], own[key]) ? after : own)[key];
    const entries = Object.keys({ ...own, ...after }).map((key) => [key, merged(key)]);
    students[mapping] = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
/** Changes the student's cell in place, and says whether all of the change went in. */
function mergeCell({ earlier, students, latest }, atRisk) {
    const { lines, collisions } = mergeLines({ earlier: (0,notebook_file/* linesOf */.Dx)(earlier), students: (0,notebook_file/* linesOf */.Dx)(students), latest: (0,notebook_file/* linesOf */.Dx)(latest) }, students.cell_type === "code" ? atRisk : undefined);
    const isUntouched = sourceOf(students) === sourceOf(earlier) && collisions.length === 0;
    const text = isUntouched && sourceOf(earlier) !== sourceOf(latest) ? (0,notebook_file/* linesOf */.Dx)(latest) : lines;
    if (text.join("\n") !== (0,notebook_file/* linesOf */.Dx)(students).join("\n"))
        (0,notebook_file/* setLines */.IK)(students, text);
    for (const key of ["metadata", "attachments"])
        mergeKeys(key, { earlier, students, latest });
    return collisions.length === 0;
}
/** From format 4.5 on each cell must have an id of its own, and before that none may. */
function fittedTo(notebook, cells, { id, ...cell }) {
    if ((notebook.nbformat_minor ?? 0) < 5)
        return cell;
    const made = (0,pins/* sha256Of */.Bj)(`${cells.length} ${sourceOf(cell)}`).slice(0, 8);
    return { ...cell, id: id && !cells.some((other) => other.id === id) ? id : made };
}
const codeIn = (notebook) => (0,notebook_file/* codeCells */.vv)(notebook).flatMap(notebook_file/* linesOf */.Dx);
/** Changes the student's notebook in place. Returns the places at which a change was left out. */
function mergeCells({ earlier, students, latest }) {
    const [before, after, cells] = [earlier.cells ?? [], latest.cells ?? [], [...(students.cells ?? [])]];
    const atRisk = namesAtRisk({
        earlier: codeIn(earlier),
        students: codeIn(students),
        latest: codeIn(latest),
    });
    // A student's copy of a cell has its text. A generated starter may number its ids afresh.
    const inStudents = pairCells(before, cells, [...NAMES, ...IDS, sourceOf]);
    const inLatest = pairCells(before, after, [...NAMES, sourceOf, ...IDS]);
    const collided = new Set();
    const notes = [];
    for (const cell of before) {
        const [own, changed] = [inStudents.get(cell), inLatest.get(cell)];
        if (!own) {
            if (changed &&
                sourceOf(changed) !== sourceOf(cell) &&
                !cells.some((each) => sourceOf(each) === sourceOf(changed)))
                notes.push(`the starter's cell ${after.indexOf(changed) + 1}, which the student has deleted or replaced`);
        }
        else if (changed) {
            if (!mergeCell({ earlier: cell, students: own, latest: changed }, atRisk))
                collided.add(own);
        }
        else if (sourceOf(own) !== sourceOf(cell) ||
            (cell.cell_type === "code" && dropsName((0,notebook_file/* linesOf */.Dx)(cell), [], atRisk)))
            collided.add(own);
        else
            cells.splice(cells.indexOf(own), 1);
    }
    const sources = new Map([...inLatest].map(([cell, changed]) => [changed, cell]));
    const given = new Set(inStudents.values());
    let last;
    for (const cell of after) {
        const source = sources.get(cell);
        const isSame = (other) => !given.has(other) && sourceOf(other) === sourceOf(cell);
        let own = source ? inStudents.get(source) : cells.find(isSame);
        if (!source && !own) {
            // After the cells that the student has added, which belong to the question above.
            const next = cells.findIndex((other, index) => given.has(other) && (!last || index > cells.indexOf(last)));
            own = fittedTo(students, cells, cell);
            cells.splice(next < 0 ? cells.length : next, 0, own);
        }
        if (own)
            given.add(own);
        last = own ?? last;
    }
    const order = after.flatMap((cell) => sources.get(cell) ?? []);
    const earlierOrder = before.filter((cell) => inLatest.has(cell));
    if (!(0,external_node_util_.isDeepStrictEqual)(order, earlierOrder))
        notes.push("the new order of the cells");
    students.cells = cells;
    mergeKeys("metadata", { earlier, students, latest });
    return [...cells.flatMap((cell, index) => (collided.has(cell) ? `cell ${index + 1}` : [])), ...notes];
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/update/merge-file.js
// Merges a new starter into a student's file, and tests the result before it is used.










/** Prints whether each text is Python, as 1 or 0. Parsing runs nothing. A cell's magics count as statements. */
const PARSES = String.raw `
import ast, json, re, sys
for text in json.load(open(sys.argv[1], encoding="utf-8")):
    try:
        ast.parse(re.sub(r"(?m)^([ \t]*)(!|%\w).*", r"\1pass", text))
        print(1)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        print(0)
`;
/** Whether the second text of some pair has a syntax error, although the first has none. */
async function breaksSyntax(pairs, python) {
    const changed = pairs.filter(([before, after]) => before !== after);
    if (changed.length === 0)
        return false;
    const { ok, stdout } = await (0,temporary_folder/* inTemporaryFolder */.P)((folder) => {
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(folder, "texts.json"), JSON.stringify(changed.flat()));
        return (0,program/* runProgram */.mB)([python, "-I", "-S", "-c", PARSES, (0,external_node_path_.join)(folder, "texts.json")]);
    });
    return !ok || /^(..)*10/.test(stdout.replace(/\s/g, ""));
}
const BREAKS = { reason: "the merged code would have a syntax error" };
const mapVersions = ({ earlier, students, latest }, map) => ({
    earlier: map(earlier),
    students: map(students),
    latest: map(latest),
});
async function mergeText(file, texts, python) {
    const versions = mapVersions(texts, (text) => text.replace(/^\ufeff/, "").split(/\r?\n/));
    const isScript = /\.py$/i.test(file);
    const { lines, collisions } = mergeLines(versions, isScript ? namesAtRisk(versions) : undefined);
    const [before, after] = [versions.students.join("\n"), lines.join("\n")];
    if (isScript && (await breaksSyntax([[before, after]], python)))
        return BREAKS;
    const mark = texts.students.startsWith("\ufeff") ? "\ufeff" : "";
    const content = before === after ? texts.students : mark + lines.join(texts.students.includes("\r\n") ? "\r\n" : "\n");
    return { content, collisions: collisions.map((line) => `line ${line}`) };
}
async function mergeNotebook(texts, python) {
    const versions = mapVersions(texts, notebook_file/* notebookIn */.bk);
    const { students } = versions;
    if (!Object.values(versions).every(({ cells }) => cells))
        return { reason: "it is a notebook of format 3" };
    const unmerged = (0,notebook_file/* formatNotebook */.vM)(students);
    const code = (0,notebook_file/* codeCells */.vv)(students).map((cell) => [cell, (0,notebook_file/* cellText */.Ie)(cell)]);
    const collisions = mergeCells(versions);
    const pairs = code.map(([cell, before]) => [before, (0,notebook_file/* cellText */.Ie)(cell)]);
    if (await breaksSyntax(pairs, python))
        return BREAKS;
    if ((0,notebook_file/* formatNotebook */.vM)(students) === unmerged)
        return { content: texts.students, collisions };
    // With the student's layout, git sees only the cells that changed.
    const content = (0,notebook_file/* formatNotebook */.vM)(students, /^\{\r?\n([ \t]+)/.exec(texts.students)?.[1]);
    return {
        content: texts.students.includes("\r\n") ? content.replaceAll("\n", "\r\n") : content,
        collisions,
    };
}
async function mergeFile(file, bytes, python) {
    if (!Object.values(bytes).every((each) => (0,external_node_buffer_.isUtf8)(each) && !each.includes(0)))
        return { reason: "only text in UTF-8 can be merged" };
    const texts = mapVersions(bytes, String);
    try {
        return await ((0,manifest/* isNotebook */.Aj)(file) ? mergeNotebook(texts, python) : mergeText(file, texts, python));
    }
    catch (error) {
        if (!(error instanceof notebook/* UnusableFile */._U))
            throw error;
        return { reason: "the student's notebook cannot be read" };
    }
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/update/changes.js
// Decides what an update does to each file of one repository. Nothing is written until a change is applied.












const ASIDE = ".before-update";
const leftOut = (line, advice) => ({ line, advice, isLeftOut: true });
const isWritable = (folder, file) => (0,handed_out/* liesInside */.U)(folder, file) && !(0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, file), { throwIfNoEntry: false })?.isDirectory();
const writing = (folder, file, content, line) => ({
    line,
    files: [file],
    apply: () => (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(folder, file), content),
});
/** For a file that students may edit, and that is neither as it was handed out nor as it is now. */
async function changesOfEdited(update, file) {
    const { manifest, folder, stage, earlier, python } = update;
    const [students, latest, hash] = [(0,handed_out/* bytesAt */.L1)(folder, file), (0,handed_out/* bytesAt */.L1)(stage, file), earlier.hashes.get(file)];
    const starter = students && latest && (await update.findStarter(file));
    if (starter ? (0,handed_out/* isContentOf */.TI)(latest, (0,pins/* sha256Of */.Bj)(starter)) : (0,handed_out/* hasHash */.Fp)((0,external_node_path_.join)(stage, file), hash))
        return [];
    const remedy = (0,mentions/* isStudents */.r3)(manifest, file)
        ? "tell the student what changed"
        : "list it under `protected` to replace it";
    if (!starter)
        return [leftOut(`not updated: ${file}, since the starter that it began as was not found`, remedy)];
    const copy = (0,earlier_starter/* starterCopyOf */.Q)(file);
    const kept = isWritable(folder, copy) ? [writing(folder, copy, latest, "")] : [];
    const merged = await mergeFile(file, { earlier: starter, students, latest }, python);
    if ("reason" in merged)
        return [leftOut(`not updated: ${file}, since ${merged.reason}`, remedy)];
    const { content, collisions } = merged;
    const places = `${file}, ${(0,prose/* listed */.KE)(collisions)}; the student's text stays, and the new starter is in ${copy}`;
    return [
        ...(students.equals(Buffer.from(content)) ? [] : [writing(folder, file, content, `merged: ${file}`)]),
        ...(collisions.length > 0 ? [leftOut(`not merged: ${places}`)] : []),
        ...kept,
    ];
}
async function changesOfFile(update, file, isFixed) {
    const { manifest, folder, stage, earlier } = update;
    const [path, staged, hash] = [(0,external_node_path_.join)(folder, file), (0,external_node_path_.join)(stage, file), earlier.hashes.get(file)];
    const copying = (line) => ({
        line,
        files: [file],
        apply: () => (0,prepare/* copyOut */.ew)(stage, file, folder),
    });
    if (!isWritable(folder, file))
        return [leftOut(`not updated: ${file}, since a link or a folder is in its way`)];
    if (!(0,new_files/* isTaken */.Ck)(path))
        return (0,handed_out/* hasHash */.Fp)(staged, hash) && !isFixed ? [] : [copying(`added: ${file}`)];
    if ((0,handed_out/* isSameFile */.Dl)(path, staged))
        return [];
    if (file === handed_out/* MANIFEST */.e0 || (0,handed_out/* hasHash */.Fp)(path, hash))
        return [copying(`updated: ${file}`)];
    if ((0,mentions/* isStudents */.r3)(manifest, file))
        return changesOfEdited(update, file);
    if (earlier.fixed.has(file))
        return [
            leftOut(`not updated: ${file}, which was edited; the checks stop until it is deleted and you update again`),
        ];
    if (!isFixed)
        return changesOfEdited(update, file);
    // Its new checksum would stop every check.
    let aside = file + ASIDE;
    while ((0,new_files/* isTaken */.Ck)((0,external_node_path_.join)(folder, aside)))
        aside += "_";
    return [
        { line: "", files: [aside], apply: () => (0,external_node_fs_.renameSync)(path, (0,external_node_path_.join)(folder, aside)) },
        copying(`updated: ${file}, which is now protected; the earlier one is kept as ${aside}`),
    ];
}
function removals({ manifest, folder, earlier, secret, outdated }, staged) {
    const present = new Set((0,files/* filesIn */.nG)(folder));
    return [...earlier.hashes]
        .filter(([file]) => present.has(file) && !staged.includes(file) && !(0,mentions/* isStudents */.r3)(manifest, file))
        .filter(([file, hash]) => (earlier.fixed.has(file) || secret.has(file) || outdated.includes(file)) &&
        (0,handed_out/* hasHash */.Fp)((0,external_node_path_.join)(folder, file), hash))
        .map(([file]) => ({
        line: `removed: ${file}`,
        advice: secret.has(file)
            ? "it was meant only for you, and students can still find it in the history"
            : undefined,
        files: [file],
        apply: () => (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, file)),
    }));
}
/** The manifest comes last: an update that is cut short can then be run again. */
async function changesOfFiles(update) {
    const staged = (0,files/* filesIn */.nG)(update.stage);
    const { fixed } = (0,handed_out/* readHandedOut */.vQ)(update.stage);
    const changes = [];
    for (const file of staged.filter((each) => each !== handed_out/* MANIFEST */.e0))
        changes.push(...(await changesOfFile(update, file, fixed.has(file))));
    return [...changes, ...removals(update, staged), ...(await changesOfFile(update, handed_out/* MANIFEST */.e0, false))];
}

// EXTERNAL MODULE: ./.compiled/authoring/release/update/clone.js
var update_clone = __webpack_require__(5782);
;// CONCATENATED MODULE: ./.compiled/authoring/release/update/push.js
// Makes an update one commit on top of what the student has pushed, and pushes it.





const MOST_TRIES = 5;
/** Students read it, and it keeps the list of collisions after the terminal has gone. */
const messageFor = (changes) => `Update the exercise\n\n${changes.map(({ line }) => line && `${line}\n`).join("")}`;
function refusal(cause) {
    const hint = /workflow.? (scope|permission)/.test(cause) ? " Run `gh auth refresh --scopes workflow`." : "";
    return new errors/* CheckerError */.ux(`The push was refused: ${cause}.${hint}`);
}
function pushUpdate({ folder, cohort, dryRun, pathsIn, plan }) {
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (scratch) => {
        const clone = new update_clone/* Clone */.i(folder, scratch);
        const head = await clone.open(false);
        const origin = await clone.origin();
        // A repository on this machine runs its own hooks when it is pushed to.
        if (cohort.some((each) => origin.path && (0,paths/* isWithin */.UO)(each, origin.path)))
            throw new errors/* CheckerError */.ux("Its `origin` lies inside a student's folder.");
        let commit = await clone.fetch(origin);
        for (let tries = 1;; tries++) {
            const work = (0,external_node_path_.join)(scratch, `try-${tries}`);
            await clone.extract(commit, pathsIn, work);
            const changes = await plan(work, { clone, commit });
            if (dryRun)
                return changes;
            const files = changes.flatMap((change) => change.files ?? []);
            if (files.length > 0) {
                for (const { apply } of changes)
                    apply?.();
                const [parent, made] = [commit, await clone.commit(commit, work, files, messageFor(changes))];
                const cause = await clone.push(made, origin);
                commit = cause === undefined ? made : await clone.fetch(origin);
                // The push may have arrived although its answer did not.
                if (cause !== undefined && !(await clone.isAncestor(made, commit))) {
                    if (commit === parent)
                        throw refusal(cause);
                    if (tries < MOST_TRIES)
                        continue;
                    throw new errors/* CheckerError */.ux(`The student pushed during each of ${MOST_TRIES} tries.`);
                }
            }
            const isPulled = await clone.fastForward(head, commit, origin).catch(() => false);
            return isPulled
                ? changes
                : [...changes, { line: "your clone was left as it is; run `git pull` in it" }];
        }
    });
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/update/update.js
// Brings repositories that were released earlier up to date, without losing a student's work.




















const WORKFLOWS = ".github/workflows";
/** Classroom 50 writes it into each student's repository, and not into the template. */
const CLASSROOM_50 = ".classroom50.yaml";
const AT_ONCE = 4;
const textAt = (folder, file) => (0,handed_out/* bytesAt */.L1)(folder, file)?.toString() ?? "";
/** The text of each workflow that pins the manifest, by path. */
function workflowsIn(folder) {
    const isFolder = [".github", WORKFLOWS].every((path) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, path), { throwIfNoEntry: false })?.isDirectory());
    const paths = isFolder ? (0,files/* filesIn */.nG)(folder, WORKFLOWS) : [];
    return new Map(paths.map((path) => [path, textAt(folder, path)]).filter(([, text]) => (0,workflow/* pinsManifest */.UL)(text)));
}
const actionsIn = (folder) => [...workflowsIn(folder).values()].flatMap((text) => (0,workflow/* pinsIn */.sK)(text).uses ?? []);
/** Why `folder` is no repository of this exercise, if it is none. */
function whyForeign({ tasks }, folder) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, handed_out/* MANIFEST */.e0)))
        return `has no ${handed_out/* MANIFEST */.e0}. Name the top folder of a released repository.`;
    const { taskNames } = (0,handed_out/* readHandedOut */.vQ)(folder);
    const isRelated = tasks.some(({ id, file }) => taskNames.some((name) => name === id || name === file));
    return taskNames.length > 0 && !isRelated
        ? "holds another exercise: none of its tasks or files is in this one."
        : undefined;
}
const lockIn = (folder) => (0,handed_out/* bytesAt */.L1)(folder, handed_out/* LOCK */.YM) && (0,handed_out/* hasHash */.Fp)((0,external_node_path_.join)(folder, handed_out/* LOCK */.YM), (0,handed_out/* readHandedOut */.vQ)(folder).hashes.get(handed_out/* LOCK */.YM))
    ? textAt(folder, handed_out/* LOCK */.YM).replaceAll("\r\n", "\n")
    : "";
/** The Action and Python stay as the repository has them, unless they are asked for or no longer allowed. */
async function changesOfWorkflows(folder, facts, options, range) {
    const workflows = workflowsIn(folder);
    const changes = workflows.size === 0
        ? [{ line: `no workflow in ${WORKFLOWS} has \`manifest-sha256\`, so none was updated` }]
        : [];
    for (const [file, text] of workflows) {
        const old = (0,workflow/* pinsIn */.sK)(text);
        const keepsPython = !options.python && old.pythonVersion && (!range || (await (0,versions/* fits */.lA)(old.pythonVersion, range)));
        const pins = {
            uses: (!options.action && old.uses) || facts.uses,
            pythonVersion: (keepsPython && old.pythonVersion) || facts.pythonVersion,
        };
        const updated = (0,workflow/* updatedWorkflow */.d2)(text, { ...facts, ...pins });
        if (updated === text)
            continue;
        const moved = [
            pins.uses !== old.uses && `, now with ${pins.uses}`,
            pins.pythonVersion !== old.pythonVersion && `, now on Python ${pins.pythonVersion}`,
        ];
        changes.push(writing(folder, file, updated, `updated: ${file}${moved.filter(Boolean).join("")}`));
    }
    return changes;
}
/** Returns a function that says what is to change in a folder. The new release is staged below `stages`. */
async function planner(loaded, folders, stages, options, warnings) {
    const { manifest } = loaded;
    const screened = await (0,prepare/* screenFiles */.oP)(manifest, options.python);
    const { handedOut, withheld, pythonVersion, python } = screened;
    for (const warning of screened.warnings)
        warnings.add(warning);
    const secret = new Set([...withheld].flatMap(([file, reason]) => (reason === release_withheld/* IGNORED */.$h ? [] : file)));
    const starters = new earlier_starter/* EarlierStarters */.R(folders);
    // A cohort usually shares one lock, whose versions stay wherever the requirements still allow them.
    const usualLock = lockIn(folders.find(lockIn) ?? stages);
    const staged = new Map();
    const stageFor = (keep) => {
        const stage = (0,external_node_path_.join)(stages, String(staged.size));
        const making = staged.get(keep) ??
            (0,lock/* makeLock */.a)(manifest, { ...options, keep: keep || undefined }).then(async (lock) => {
                for (const warning of (0,prepare/* warningsOfLock */.kc)(lock))
                    warnings.add(warning);
                (0,template/* stageFiles */.I)(manifest, (0,prepare/* filesBeside */.Gr)(lock, handedOut), stage);
                return { stage, lock, manifestSha256: await (0,template/* stageManifest */.E)(loaded, lock, stage) };
            });
        staged.set(keep, making);
        return making;
    };
    // What is wrong with the exercise itself stops the whole update.
    const paths = [...(0,files/* filesIn */.nG)((await stageFor(usualLock)).stage), ...secret];
    async function plan(folder, history) {
        const foreign = whyForeign(manifest, folder);
        if (foreign)
            throw new errors/* CheckerError */.ux(`It ${foreign}`);
        for (const action of options.action ? [(0,workflow/* pinnedAction */.n7)(options.action)] : actionsIn(folder)) {
            if (!(await (0,prepare/* allowsAction */.NA)(loaded, action)))
                throw new errors/* CheckerError */.ux(`The manifest's \`checker\` does not allow its ${(0,manifest_errors/* quoted */.TL)(action)}. Give --action.`);
            if (/@v\d/.test(action) && !action.endsWith(`@v${locations/* checkerVersion */.gh}`))
                warnings.add(`The workflow runs ${(0,manifest_errors/* quoted */.TL)(action)}, and this is ${locations/* checkerVersion */.gh}. If the manifest has keys that only ${locations/* checkerVersion */.gh} knows, update again with --action.`);
            if (/@v1\.[01]\./.test(action) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, CLASSROOM_50)))
                warnings.add(`With ${(0,manifest_errors/* quoted */.TL)(action)}, a student who runs \`gh student submit\` before \`git pull\` gets no feedback. Update again with --action and version 1.2.0 or later.`);
        }
        const { stage, lock, manifestSha256 } = await stageFor(lockIn(folder) || usualLock);
        const earlier = (0,handed_out/* readHandedOut */.vQ)(folder);
        const outdated = (lock.contradicted ?? []).map(([file]) => file);
        const findStarter = (file) => starters.find(folder, file, earlier.hashes.get(file), history);
        const facts = {
            ...options,
            uses: (0,workflow/* pinnedAction */.n7)(options.action),
            pythonVersion,
            manifestSha256,
            deadline: manifest.deadline,
        };
        return [
            ...(await changesOfFiles({ manifest, python, stage, secret, outdated, folder, earlier, findStarter })),
            ...(await changesOfWorkflows(folder, facts, options, lock.pythonRange ?? manifest.python.version)),
        ];
    }
    return { plan, paths: [...paths, handed_out/* LOCK */.YM, ...project_files/* LOCK_FILES */.Cv, WORKFLOWS, ".exercise/", CLASSROOM_50] };
}
/** Without a history that can be read, a starter may still be found in another repository. */
function updateInPlace(folder, plan, dryRun) {
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (scratch) => {
        const clone = new update_clone/* Clone */.i(folder, scratch);
        const commit = await clone.open(true).catch(() => "");
        const changes = await plan(folder, commit ? { clone, commit } : undefined);
        if (!dryRun)
            for (const { apply } of changes)
                apply?.();
        return changes;
    });
}
/** Without `--push`, every folder is looked at before any is changed. With it, what the student has pushed counts. */
async function requireFitting(loaded, folders, options) {
    for (const folder of folders) {
        (0,prepare/* requireBesideExercise */.st)(loaded.manifest, folder, "--update");
        const foreign = !options.push && whyForeign(loaded.manifest, folder);
        if (foreign)
            throw new errors/* UsageError */.eb(`--update ${(0,manifest_errors/* shownPath */.pS)(folder)} ${foreign} No repository was changed.`);
    }
    const actions = options.action
        ? [(0,workflow/* pinnedAction */.n7)(options.action)]
        : options.push
            ? []
            : folders.flatMap(actionsIn);
    for (const action of new Set(actions))
        await (0,prepare/* requireAllowedAction */.S9)(loaded, action);
}
async function update(exercise, given, options) {
    const loaded = await (0,prepare/* readForRelease */.D$)(exercise);
    const names = new Map(given.map((path) => [(0,paths/* realLocation */.EQ)(path), path]));
    const cohort = [...names.keys()];
    await requireFitting(loaded, cohort, options);
    const warnings = new Set();
    const results = new Map();
    const isAssigned = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, CLASSROOM_50));
    if (cohort.every(isAssigned))
        warnings.add("`gh student submit` takes the workflow from the template, and none is among these repositories. Until you update the template too, a student who pulls and submits gets no feedback.");
    await (0,temporary_folder/* inTemporaryFolder */.P)(async (stages) => {
        const { plan, paths } = await planner(loaded, cohort, stages, options, warnings);
        const pathsIn = (folder) => [...paths, ...(0,handed_out/* readHandedOut */.vQ)(folder).fixed];
        const { push, dryRun } = options;
        const updateOne = (folder) => (push ? pushUpdate({ folder, cohort, dryRun, pathsIn, plan }) : updateInPlace(folder, plan, dryRun))
            .then((changes) => ({ changes }))
            .catch((error) => ({ changes: [], failure: (0,errors/* messageOf */.bD)(error) }));
        // A template goes first, so that its workflow knows the new manifest before any student has that.
        for (const waiting of [cohort.filter((each) => !isAssigned(each)), cohort.filter(isAssigned)]) {
            const work = async () => {
                for (let folder = waiting.shift(); folder; folder = waiting.shift()) {
                    results.set(folder, { repository: names.get(folder) ?? folder, ...(await updateOne(folder)) });
                    options.onProgress?.(results.size);
                }
            };
            await Promise.all(Array.from({ length: AT_ONCE }, work));
        }
    });
    return { updated: cohort.flatMap((folder) => results.get(folder) ?? []), warnings: [...warnings] };
}

// EXTERNAL MODULE: ./.compiled/cli/progress-bar.js
var progress_bar = __webpack_require__(28569);
// EXTERNAL MODULE: ./.compiled/cli/say.js
var say = __webpack_require__(38343);
;// CONCATENATED MODULE: ./.compiled/cli/run-update.js





const MOST_NAMED = 10;
const advised = ({ line, advice }) => (advice ? `${line}; ${advice}` : line);
function lastLine({ push, dryRun }, changed, all) {
    const share = `${(0,prose/* formatCount */.B4)(changed)} of ${(0,prose/* formatCount */.B4)(all)}`;
    if (dryRun)
        return `This was a dry run, so nothing was changed. Repositories that would change: ${share}.`;
    if (changed === 0)
        return "Nothing was changed.";
    return push
        ? `Repositories that got the update: ${share}. Tell your students to run \`git pull\` before they go on.`
        : "Nothing is committed yet. Commit and push these changes in each repository.";
}
/** Returns the exit code. */
async function runUpdate(folder, repositories, options) {
    const [draw, total] = [(0,progress_bar/* progressBar */.h)(process.stderr), repositories.length];
    const onProgress = (done) => total > MOST_NAMED && draw({ done, unchanged: 0, total });
    const { updated, warnings } = await update(folder, repositories, { ...options, onProgress });
    const failed = updated.filter(({ failure }) => failure);
    // Most repositories of a cohort get the same changes, which are then listed once.
    const groups = new Map();
    for (const { repository, changes } of updated.filter((each) => !each.failure)) {
        const lines = changes.flatMap((change) => (change.line && !change.isLeftOut ? advised(change) : []));
        const key = lines.join("\n") || (changes.length > 0 ? "" : "up to date");
        if (key)
            groups.set(key, [...(groups.get(key) ?? []), (0,say/* shown */.SP)(repository)]);
    }
    const most = Math.max(...[...groups.values()].map((names) => names.length));
    for (const [changes, names] of groups) {
        const isCrowd = names.length === most && most > MOST_NAMED;
        (0,say/* say */.cv)(`${isCrowd ? `${(0,prose/* formatCount */.B4)(most)} repositories` : names.join(", ")}:`, ...(0,say/* indented */.gu)(changes.split("\n")));
    }
    const leftOut = updated.flatMap(({ repository, changes }) => changes.flatMap((change) => (change.isLeftOut ? `${(0,say/* shown */.SP)(repository)}: ${advised(change)}` : [])));
    (0,say/* sayList */.kD)("These students do not get all of the update:", leftOut);
    (0,say/* sayList */.kD)("These repositories were not updated. It is safe to run the same command again.", failed.map(({ repository, failure }) => `${(0,say/* shown */.SP)(repository)}: ${failure}`));
    for (const warning of warnings)
        (0,say/* say */.cv)(`Warning: ${warning}`);
    const changed = updated.filter(({ changes }) => changes.some(({ apply }) => apply));
    (0,say/* say */.cv)(lastLine(options, changed.length, updated.length));
    return failed.length > 0 ? errors/* exitCodes */.hS.fault : errors/* exitCodes */.hS.passed;
}


/***/ }),

/***/ 88965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diffArrays: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
