export const id = 1465;
export const ids = [1465];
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

/***/ 31465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSimilar: () => (/* binding */ runSimilar)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(32140);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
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
// EXTERNAL MODULE: ./.compiled/cohort/grade.js + 13 modules
var grade = __webpack_require__(67625);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/csv-line.js
var csv_line = __webpack_require__(41895);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/archives.js
var archives = __webpack_require__(85226);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/arrange.js
var arrange = __webpack_require__(18569);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/exercise-folder.js
var exercise_folder = __webpack_require__(61968);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/listing.js
var submissions_listing = __webpack_require__(94765);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js + 1 modules
var prepare = __webpack_require__(22979);
// EXTERNAL MODULE: ./.compiled/environment/python/find-python.js
var find_python = __webpack_require__(97122);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
// EXTERNAL MODULE: ./.compiled/run/submission/text-notebook.js
var text_notebook = __webpack_require__(42991);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
;// CONCATENATED MODULE: ./.compiled/similarity/code-pieces.js
// Reads the code of a submission or of the starter, as scripts and cells.






/** More than this is a copy of a library or data, not an answer. */
const MOST_CHARACTERS = 300_000;
const LARGEST_NOTEBOOK = 200 * 2 ** 20;
function piecesOf(file, path) {
    if ((0,external_node_fs_.statSync)(path).size > ((0,text_notebooks/* isOnlyNotebook */.S$)(file) ? LARGEST_NOTEBOOK : MOST_CHARACTERS))
        return undefined;
    const bytes = (0,external_node_fs_.readFileSync)(path);
    if (!(0,text_notebooks/* isOnlyNotebook */.S$)(file))
        return [{ file, text: (0,base_text/* decodeText */.g7)(bytes).text.replace(/\r\n?/g, "\n") }];
    try {
        const cells = (0,manifest_manifest/* isNotebook */.Aj)(file) ? (0,notebook/* readNotebook */.cL)(bytes) : (0,notebook/* textNotebookAt */.cA)(path, file);
        return cells?.flatMap(({ cell, isCode, source }) => isCode ? { file, cell, text: (0,manifest_manifest/* isNotebook */.Aj)(file) ? source : (0,notebook/* withoutPadding */.gl)(source) } : []);
    }
    catch (error) {
        if (error instanceof notebook/* UnusableFile */._U)
            return undefined;
        throw error;
    }
}
/** `files` pairs each name with its path, the most important first. `unread` names those that were left out. */
function readPieces(files) {
    const read = { pieces: [], unread: [] };
    let room = MOST_CHARACTERS;
    for (const [file, path] of files.filter(([file, path]) => (0,manifest_manifest/* isCode */._m)(file) || (0,text_notebook/* dividedTextAt */.ce)(path, file))) {
        const pieces = piecesOf(file, path)?.filter(({ text }) => text.trim());
        const size = pieces?.reduce((sum, { text }) => sum + text.length, 0) ?? 0;
        if (!pieces || size > room)
            read.unread.push(file);
        else
            [room, read.pieces] = [room - size, read.pieces.concat(pieces)];
    }
    return read;
}

// EXTERNAL MODULE: ./node_modules/@dodona/dolos-core/dist/index.js + 15 modules
var dist = __webpack_require__(38924);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
;// CONCATENATED MODULE: ./.compiled/similarity/fingerprints.js
// A fingerprint is the hash of a short run of tokens. Two programs that share many were written alike.







/** About one line. Every run is kept, because a sample of them would miss too much of a short answer. */
const RUN_LENGTH = 10;
/** A run that leads into a definition has this hash, so that the order of functions does not count. */
const NO_FINGERPRINT = 2 ** 32 - 1;
const wordingOf = ({ read }) => read?.tokens.join(" ") ?? "";
function hashesOf(tokens) {
    const [rolling, hasher] = [new dist/* RollingHash */.Q0(RUN_LENGTH), new dist/* TokenHash */.GZ()];
    let lastDefinition = -1;
    return Uint32Array.from(tokens, (token, at) => {
        const hash = rolling.nextHash(hasher.hashToken(token));
        if (token === "FunctionDef" || token === "ClassDef")
            lastDefinition = at;
        return lastDefinition > at + 1 - RUN_LENGTH ? NO_FINGERPRINT : hash;
    }).subarray(RUN_LENGTH - 1);
}
/** A notebook's cells count as one text. It skips those with a `given` wording, which would pad a short answer. */
function fingerprintsOf(pieces, given = new Set()) {
    return [...new Set(pieces.map(({ file }) => file))].flatMap((file) => {
        const cells = pieces.filter((piece) => piece.file === file);
        const own = cells.map((cell) => (given.has(wordingOf(cell)) ? null : cell.read));
        const hashes = hashesOf(own.flatMap((read) => read?.tokens ?? []));
        let start = 0;
        const made = cells.map(({ read, ...piece }, at) => {
            const lines = Uint32Array.from(own[at]?.lines ?? []);
            start += lines.length;
            return { ...piece, lines, hashes: hashes.subarray(start - lines.length, start), isUnread: !read };
        });
        for (const [at, piece] of made.entries())
            piece.next = made[at + 1];
        return made;
    });
}
/** One Python process reads the pieces of many students. */
function tokenizeAll(works, python, signal) {
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (folder) => {
        const [request, reply] = [(0,external_node_path_.join)(folder, "request.json"), (0,external_node_path_.join)(folder, "reply.json")];
        (0,external_node_fs_.writeFileSync)(request, JSON.stringify(works.map((pieces) => pieces.map(({ text }) => text))));
        const script = (0,locations/* shippedPath */.xd)("similarity/syntax_tokens.py");
        const { ok, output } = await (0,program/* runProgram */.mB)([python, "-I", "-S", "-W", "ignore", script, request, reply], {
            signal,
        });
        if (!ok)
            throw new errors/* CheckerError */.ux(`Python could not read the code: ${output.trim().split("\n").at(-1)}`);
        const read = JSON.parse((0,external_node_fs_.readFileSync)(reply, "ascii"));
        return works.map((pieces, work) => pieces.map((piece, index) => ({ ...piece, read: read[work]?.[index] ?? null })));
    });
}

;// CONCATENATED MODULE: ./.compiled/similarity/ranking.js
// Ranks pairs of students by the fingerprints that they share. Only pairs that share one are looked at.

const PAIRS_FOR_EACH = 10;
const LEAST_SIMILARITY = 0.1;
/** Work with fewer fingerprints of its own than this cannot reach 1, since it is easily alike by chance. */
const ENOUGH_FINGERPRINTS = 25;
const hashesIn = (pieces) => new Set(pieces.flatMap(({ hashes }) => [...hashes]));
/** The upper bound also keeps the work for each student from growing with the class. */
const mostHoldersAmong = (students) => Math.min(50, Math.max(4, Math.floor(students / 3)));
function rankPairs(works, starter) {
    const [given, mostHolders] = [hashesIn(starter).add(NO_FINGERPRINT), mostHoldersAmong(works.length)];
    const holders = new Map();
    for (const [index, { pieces }] of works.entries()) {
        for (const hash of hashesIn(pieces)) {
            const earlier = holders.get(hash);
            if (!earlier)
                holders.set(hash, [index]);
            else if (earlier.length <= mostHolders)
                earlier.push(index);
        }
    }
    for (const [hash, { length }] of holders)
        if (length > mostHolders || given.has(hash))
            holders.delete(hash);
    // The fewer students have a fingerprint, the more it says.
    const weightOf = (count) => Math.log(1 + works.length / Math.max(count, 2));
    const totals = new Float64Array(works.length);
    for (const each of holders.values())
        for (const index of each)
            totals[index] = (totals[index] ?? 0) + weightOf(each.length);
    const pairs = new Map();
    for (const [index, { pieces }] of works.entries()) {
        const shared = new Map();
        for (const hash of hashesIn(pieces)) {
            const others = holders.get(hash) ?? [];
            const weight = weightOf(others.length);
            for (const other of others)
                if (other !== index)
                    shared.set(other, (shared.get(other) ?? 0) + weight);
        }
        const scored = [...shared].map(([other, weight]) => {
            const mean = ((totals[index] ?? 0) + (totals[other] ?? 0)) / 2;
            return {
                other,
                similarity: Number((weight / Math.max(mean, ENOUGH_FINGERPRINTS * weightOf(2))).toFixed(3)),
            };
        });
        const nearest = scored
            .filter(({ similarity }) => similarity >= LEAST_SIMILARITY)
            .sort((a, b) => b.similarity - a.similarity);
        for (const { other, similarity } of nearest.slice(0, PAIRS_FOR_EACH)) {
            const [low, high] = [Math.min(index, other), Math.max(index, other)];
            const [first, second] = [works[low], works[high]];
            pairs.set(low * works.length + high, { first, second, similarity });
        }
    }
    const ranked = [...pairs].sort(([a, one], [b, other]) => other.similarity - one.similarity || a - b);
    return { pairs: ranked.map(([, pair]) => pair), counts: (hash) => holders.has(hash), mostHolders };
}
/** The students whom these pairs link, directly or through others. The first holds the first pair. */
function clustersOf(pairs) {
    const links = new Map();
    for (const pair of pairs)
        for (const work of [pair.first, pair.second])
            links.set(work, [...(links.get(work) ?? []), pair]);
    const seen = new Set();
    return pairs.flatMap(({ first }) => {
        if (seen.has(first))
            return [];
        const [members, inside] = [new Set([first]), new Set()];
        for (const member of members) {
            seen.add(member);
            for (const pair of links.get(member) ?? []) {
                inside.add(pair);
                members.add(pair.first).add(pair.second);
            }
        }
        return {
            students: [...members].map(({ student }) => student).sort(),
            pairs: [...inside].sort((a, b) => b.similarity - a.similarity),
        };
    });
}

// EXTERNAL MODULE: ./.compiled/authoring/release/handed-out.js
var handed_out = __webpack_require__(64844);
// EXTERNAL MODULE: ./.compiled/authoring/release/update/clone.js
var update_clone = __webpack_require__(5782);
// EXTERNAL MODULE: ./.compiled/authoring/release/update/earlier-starter.js
var earlier_starter = __webpack_require__(341);
;// CONCATENATED MODULE: ./.compiled/similarity/released-starters.js
// A student who missed an update still has an earlier starter, which only the repositories hold.







/** Each version of a code file whose hash `release` recorded in some commit. */
async function startersIn(folder, path, scratch) {
    const clone = new update_clone/* Clone */.i(folder, scratch);
    const head = await clone.open(true);
    const released = new Map();
    const manifests = await clone.versionsOf([external_node_path_.posix.join(path, handed_out/* MANIFEST */.e0)], head);
    for (const { blob } of manifests)
        for (const [file, hash] of (0,handed_out/* recordedIn */.AK)(await clone.read(blob)).hashes)
            if ((0,manifest_manifest/* isCode */._m)(file))
                released.set(file, (released.get(file) ?? new Set()).add(hash));
    const starters = [];
    for (const [file, hashes] of released) {
        const paths = [file, (0,earlier_starter/* starterCopyOf */.Q)(file)].map((each) => external_node_path_.posix.join(path, each));
        for (const { commit, blob } of await clone.versionsOf(paths, head)) {
            // A starter comes with a manifest.
            if (!manifests.some((each) => each.commit === commit))
                continue;
            const bytes = Buffer.from(await clone.read(blob));
            if (![...hashes].some((hash) => (0,handed_out/* isContentOf */.TI)(bytes, hash)))
                continue;
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, "starter"), bytes);
            starters.push(readPieces([[file, (0,external_node_path_.join)(scratch, "starter")]]).pieces);
        }
    }
    return starters;
}
/** Of the repositories with the same manifest, a few stand for all. `path` is the exercise's folder in each. */
async function releasedStarters(folders, scratch, path = ".") {
    const seen = new Map();
    const starters = [];
    for (const folder of folders) {
        const manifest = (0,handed_out/* bytesAt */.L1)(folder, external_node_path_.posix.join(path, handed_out/* MANIFEST */.e0))?.toString();
        const count = manifest && seen.set(manifest, (seen.get(manifest) ?? 0) + 1).get(manifest);
        // `release` gives many students one manifest, so a record that only one has is not trusted.
        if (count !== 2 && count !== 3)
            continue;
        // A damaged history is no reason to compare nothing.
        starters.push(...(await startersIn(folder, path, (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, "history-"))).catch(() => [])));
    }
    return starters;
}

// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
// EXTERNAL MODULE: ./.compiled/report/html/page.js + 1 modules
var page = __webpack_require__(68913);
;// CONCATENATED MODULE: ./.compiled/similarity/similarity-page.js
// The page of `similar`: clusters, and each of the closest pairs side by side. It needs no script.





function sharedLines({ first, second }, { counts }) {
    const marks = new Map([...first.pieces, ...second.pieces].map((piece) => [piece, new Map()]));
    const mark = (from, start, runs, part) => {
        let left = runs + RUN_LENGTH - 1;
        for (let piece = from; piece && left > 0; piece = piece.next) {
            const [lines, covered] = [
                marks.get(piece),
                piece.lines.subarray(piece === from ? start : 0).subarray(0, left),
            ];
            for (const line of covered)
                if (!lines?.has(line))
                    lines?.set(line, part);
            left -= covered.length;
        }
    };
    const places = new Map();
    for (const piece of second.pieces)
        for (const [at, hash] of piece.hashes.entries())
            if (counts(hash) && !places.has(hash))
                places.set(hash, [piece, at]);
    let parts = 0;
    for (const piece of first.pieces) {
        for (let at = 0; at < piece.hashes.length; at++) {
            const [other, start = 0] = places.get(piece.hashes[at]) ?? [];
            if (!other)
                continue;
            // A part goes on through ordinary code, but ends with code that counts.
            let length = 1;
            for (let next = 1; at + next < piece.hashes.length && piece.hashes[at + next] === other.hashes[start + next]; next++)
                if (counts(piece.hashes[at + next]))
                    length = next + 1;
            mark(piece, at, length, ++parts);
            mark(other, start, length, parts);
            at += length - 1;
        }
    }
    return marks;
}
const NOT_PROOF = "Similarity is not proof of copying. Short answers, a shared lecture example or allowed teamwork give similar code too. " +
    "Read the code, and talk to the students, before you draw a conclusion.";
const MOST_PAIRS = 100;
const CLUSTER_FROM = 0.6;
const CONTEXT_LINES = 3;
const COLOURS = 4;
const STYLES = `
main { max-width: 90rem; }
main > p, main > ul { max-width: 54rem; }
.notice { border-left: 4px solid rgb(var(--heat)); padding: .4rem .9rem; background: var(--panel); }
.pair { margin: 0; border-bottom: 1px solid var(--rule); }
.pair > summary { overflow-wrap: anywhere; }
.pair > summary b { display: inline-block; min-width: 3rem; font-variant-numeric: tabular-nums; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: .75rem; margin: 0 0 1rem; }
.sides > section { min-width: 0; }
.sides h3 { margin: .2rem 0; font-size: 1rem; overflow-wrap: anywhere; }
.sides .scroll { max-height: 75vh; overflow: auto; margin: 0; }
.listing td:last-child { white-space: pre-wrap; overflow-wrap: anywhere; }
.listing th { padding-top: .6rem; }
.listing :target { outline: 2px solid var(--link); outline-offset: -2px; }
.part-0 { background: rgb(234 108 0 / .22); }
.part-1 { background: rgb(20 130 240 / .2); }
.part-2 { background: rgb(30 170 90 / .2); }
.part-3 { background: rgb(190 70 210 / .2); }
@media print { .sides .scroll { max-height: none; } .listing tr { print-color-adjust: exact; } }
`;
const percent = (similarity) => `${Math.round(similarity * 100)}%`;
/** The shared lines with a few around them. A part's number links to the same part on the other side. */
function sideHtml({ student, pieces }, marks, id, otherId) {
    const named = new Set();
    const rows = pieces.flatMap((piece) => {
        const parts = marks.get(piece) ?? new Map();
        if (parts.size === 0)
            return [];
        const isShown = (line) => Array.from({ length: 2 * CONTEXT_LINES + 1 }).some((_, step) => parts.has(line + step - CONTEXT_LINES));
        const lines = piece.text
            .trimEnd()
            .split("\n")
            .map((text, index) => {
            const [line, part] = [index + 1, parts.get(index + 1)];
            if (!isShown(line))
                return line === 1 || isShown(line - 1) ? '<tr><td></td><td></td><td class="quiet">…</td></tr>' : "";
            const code = `<td class="numeric">${line}</td><td>${(0,html_escape/* escapeHtml */.ZD)(text)}</td>`;
            if (part === undefined)
                return `<tr><td></td>${code}</tr>`;
            const link = named.has(part)
                ? ""
                : `<a id="${id}-${part}" href="#${otherId}-${part}" title="This part on the other side">${part}</a>`;
            named.add(part);
            return `<tr class="part-${part % COLOURS}"><td>${link}</td>${code}</tr>`;
        });
        return [
            `<tr><th colspan="3">${(0,html_escape/* escapeHtml */.ZD)(piece.file)}${piece.cell ? `, cell ${piece.cell}` : ""}</th></tr>`,
            ...lines,
        ];
    });
    return `<section><h3>${(0,html_escape/* escapeHtml */.ZD)(student)}</h3><div class="scroll" tabindex="0"><table class="listing">${rows.join("")}</table></div></section>`;
}
function pairHtml(pair, index, ranking) {
    const { first, second, similarity } = pair;
    const [marks, left, right] = [sharedLines(pair, ranking), `left-${index}`, `right-${index}`];
    return `<details class="pair"${index === 0 ? " open" : ""}><summary><b>${percent(similarity)}</b> ${(0,html_escape/* escapeHtml */.ZD)(`${first.student} and ${second.student}`)}</summary>
<div class="sides" id="pair-${index}">${sideHtml(first, marks, left, right)}${sideHtml(second, marks, right, left)}</div></details>`;
}
function clustersHtml({ pairs }) {
    const items = clustersOf(pairs.filter(({ similarity }) => similarity >= CLUSTER_FROM)).map((cluster) => {
        const closest = cluster.pairs[0];
        const [index, most] = [
            pairs.indexOf(closest),
            `${cluster.pairs.length > 1 ? "up to " : ""}${percent(closest.similarity)}`,
        ];
        const shown = index < MOST_PAIRS ? `<a href="#pair-${index}">${most}</a>` : most;
        return `<li>${(0,prose/* counted */.hS)(cluster.students.length, "student")}, ${shown}: ${(0,html_escape/* escapeHtml */.ZD)(cluster.students.join(", "))}</li>`;
    });
    if (items.length === 0)
        return `<p>No pair reaches ${percent(CLUSTER_FROM)}.</p>`;
    return `<p>Each student in a cluster shares ${percent(CLUSTER_FROM)} or more with another one in it.</p><ul>${items.join("")}</ul>`;
}
function similarityPage(title, students, ranking, notes) {
    const { pairs, mostHolders } = ranking;
    const heading = title ? `Similar work · ${title}` : "Similar work";
    const rest = pairs.length > MOST_PAIRS
        ? ` These are the closest ${MOST_PAIRS} of the ${(0,prose/* formatCount */.B4)(pairs.length)} pairs in <code>pairs.csv</code>.`
        : "";
    const body = [
        `<h1>${(0,html_escape/* escapeHtml */.ZD)(heading)}</h1>`,
        `<p class="notice">${NOT_PROOF}</p>`,
        `<p>The work of ${(0,prose/* counted */.hS)(students, "student")} was compared. Names, comments and layout do not count. Nor does the starter, or code that more than ${mostHolders} students have.</p>`,
        `<h2>Clusters</h2>${clustersHtml(ranking)}`,
        `<h2>Pairs</h2><p>${pairs.length > 0 ? "Shared parts have the same number and colour on both sides." : "No two students share enough code to be listed."}${rest}</p>`,
        ...pairs.slice(0, MOST_PAIRS).map((pair, index) => pairHtml(pair, index, ranking)),
        notes.length > 0
            ? `<h2>Not compared</h2><ul>${notes.map((note) => `<li>${(0,html_escape/* proseHtml */.pA)(note)}</li>`).join("")}</ul>`
            : "",
        '<p class="quiet">For instructors only: this page shows students\' code.</p>',
    ];
    return (0,page/* htmlPage */.X)({ title: heading, body: body.join("\n"), styles: STYLES });
}

;// CONCATENATED MODULE: ./.compiled/similarity/similar.js
// The `similar` command: reads a cohort's code, ranks the pairs, and writes the list and the page.


























const PAIRS_FILE = "pairs.csv";
const PAIRS_PAGE = "index.html";
const STUDENTS_IN_A_BATCH = 100;
function requireOwnFolder(submissions, out) {
    (0,submissions_listing/* requireOutApart */.c)(submissions, out);
    const isTaken = (0,external_node_fs_.existsSync)(out) &&
        (!(0,external_node_fs_.statSync)(out).isDirectory() ||
            ((0,external_node_fs_.readdirSync)(out).includes(PAIRS_PAGE) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, PAIRS_FILE))));
    if (isTaken || (0,paths/* isWithin */.UO)(submissions, out))
        throw new errors/* UsageError */.eb(`--out ${out} holds other files, or lies among the submissions. Give \`similar\` a folder of its own.`);
}
/** All the code that students were given, file by file, so that no limit on one student's work applies to it. */
function starterPieces(manifest, folders, leaveOut) {
    const answers = (0,exercise_folder/* answerFiles */.KD)(manifest);
    return folders.flatMap((folder) => (0,files/* filesIn */.nG)(folder)
        .filter((file) => ![manifest_manifest/* SOLUTION */.iZ, manifest_manifest/* MISTAKES */.kH].some((own) => (0,paths/* isAtOrBelow */.a5)(file, own)))
        .filter((file) => answers.includes(file) || !leaveOut.some((other) => (0,paths/* isWithin */.UO)(other, (0,external_node_path_.join)(folder, file))))
        .map((file) => readPieces([[file, (0,external_node_path_.join)(folder, file)]]).pieces));
}
async function documentDivider(manifest, interpreter, options) {
    const documents = [...(0,text_notebooks/* textNotebooksOf */.NC)(manifest).keys()].filter(text_notebooks/* isOnlyNotebook */.S$);
    if (documents.length === 0)
        return async () => { };
    const { python, signal } = options;
    const environment = (0,text_notebook/* canDivide */.Wy)("jupytext", interpreter)
        ? interpreter
        : await (0,prepare/* prepareEnvironment */.z)({ manifest, python, signal, install: true });
    return (files) => (0,text_notebook/* divideTexts */.ys)(files.filter(([file]) => documents.includes(file)), { manifest, environment, signal });
}
async function readWork(submission, shared) {
    const { manifest } = shared;
    const read = async (scratch) => {
        const { folder } = await (0,arrange/* arrange */.NL)((0,arrange/* gather */.kg)(submission, scratch), { ...shared, scratch });
        const answers = (0,exercise_folder/* answerFiles */.KD)(manifest);
        const files = [...((folder && (0,exercise_folder/* ownFiles */.aJ)(folder, manifest)) || [])].filter(([file]) => !(0,manifest_manifest/* isProtected */.bz)(manifest, file));
        await shared.divideDocuments(files);
        const { pieces, unread } = readPieces(files.sort(([a], [b]) => Number(answers.includes(b)) - Number(answers.includes(a))));
        const names = unread.map((file) => (0,prose/* brief */.dh)(file));
        if (names.length > 0)
            return { pieces, fault: `damaged or too large: ${(0,prose/* listedUpTo */.MH)(names, 4)}` };
        return { pieces, fault: pieces.length === 0 ? "no code was found" : undefined };
    };
    return (0,temporary_folder/* inTemporaryFolder */.P)(read, shared.scratch).catch((error) => ({ pieces: [], fault: (0,errors/* messageOf */.bD)(error) }));
}
async function readCohort(students, arranging, givenCells, python, { signal, onStudent }) {
    const works = [];
    const notes = [];
    const count = { done: 0, unchanged: 0, total: students.length };
    let next = 0;
    const job = async () => {
        while (next < students.length) {
            const start = next;
            next += STUDENTS_IN_A_BATCH;
            const batch = students.slice(start, next);
            const read = [];
            for (const [, submission] of batch)
                read.push(await readWork(submission, arranging));
            const texts = read.map(({ pieces }) => pieces);
            const all = await tokenizeAll(texts, python, signal);
            for (const [index, [student]] of batch.entries()) {
                const pieces = fingerprintsOf(all[index] ?? [], givenCells);
                const unread = pieces.find(({ isUnread }) => isUnread);
                const fault = read[index]?.fault ??
                    (unread &&
                        `Python cannot read ${unread.cell ? `cell ${unread.cell} of ` : ""}${(0,prose/* brief */.dh)(unread.file)}`);
                if (fault)
                    notes.push(`${(0,prose/* code */.aY)(student)}: ${fault}`);
                works[start + index] = { student, pieces };
            }
            count.done += batch.length;
            onStudent?.(count);
        }
    };
    await Promise.all(Array.from({ length: Math.min((0,external_node_os_.availableParallelism)(), 8) }, job));
    return { works: works.filter(({ pieces }) => pieces.length > 0), notes: notes.sort() };
}
async function findSimilar(options) {
    const { manifest: manifestPath, signal } = options;
    const manifest = await (0,load.loadExercise)({ folder: (0,external_node_path_.dirname)((0,external_node_path_.resolve)(manifestPath)), manifestPath });
    const [submissions, out] = [(0,paths/* realLocation */.EQ)(options.submissions), (0,paths/* realLocation */.EQ)(options.out)];
    requireOwnFolder(submissions, out);
    const path = options.path === undefined ? undefined : (0,grade/* parsePath */.R)(options.path);
    const interpreter = await (0,find_python/* findPython */.K)(undefined, options.python, signal);
    const { python } = interpreter;
    const divideDocuments = await documentDivider(manifest, interpreter, options);
    const unpack = (0,archives/* unpackerWith */.sX)(python, signal);
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (scratch) => {
        const starter = (0,exercise_folder/* starterFolders */.Pl)(manifest, (0,external_node_path_.join)(scratch, "starter"));
        const listing = await (0,submissions_listing/* listSubmissions */.CV)(submissions, {
            leaveOut: [manifest.folder],
            scratch,
            unpack,
            platform: options.platform,
            wanted: (0,exercise_folder/* answerFiles */.KD)(manifest),
        });
        const isDownload = listing.platform !== undefined;
        const arranging = { manifest, path, scratch, unpack, starter, divideDocuments, isDownload };
        const inside = (0,paths/* isWithin */.UO)(manifest.folder, submissions) ? [submissions] : [];
        const students = [...listing.submissions];
        // A student wrote whatever lies in a download, its `.git` too.
        const clones = isDownload ? [] : students.flatMap(([, each]) => (0,submissions_listing/* repositoryOf */._M)(each) ?? []);
        await divideDocuments((0,text_notebook/* givenTexts */.mV)(manifest, starter));
        const starters = [
            ...starterPieces(manifest, starter, inside),
            ...(await releasedStarters(clones, scratch, path)),
        ];
        const given = await tokenizeAll(starters, python, signal);
        const givenCells = new Set(given.flat().map(wordingOf));
        const { works, notes } = await readCohort(students, arranging, givenCells, python, options);
        const givenPrints = given.flatMap((pieces) => fingerprintsOf(pieces));
        const ranking = rankPairs(works, givenPrints);
        const rows = ranking.pairs.map((pair) => [pair.first.student, pair.second.student, pair.similarity]);
        const table = [["student_a", "student_b", "similarity"], ...rows];
        (0,stored/* writeOutput */.zh)((0,external_node_path_.join)(out, PAIRS_FILE), csv_line/* BYTE_ORDER_MARK */.s + table.map(csv_line/* csvLine */.z).join(""));
        (0,stored/* writeOutput */.zh)((0,external_node_path_.join)(out, PAIRS_PAGE), similarityPage(manifest.title, works.length, ranking, notes));
        return { students: works.length, pairs: ranking.pairs, notes };
    });
}

// EXTERNAL MODULE: ./.compiled/cli/progress-bar.js
var progress_bar = __webpack_require__(28569);
// EXTERNAL MODULE: ./.compiled/cli/say.js
var say = __webpack_require__(38343);
;// CONCATENATED MODULE: ./.compiled/cli/run-similar.js







const MOST_NAMED = 5;
async function runSimilar(submissions, flags) {
    const watching = { onStudent: (0,progress_bar/* progressBar */.h)(process.stderr), signal: (0,cancellation/* cancellation */.W)() };
    const { students, pairs, notes } = await findSimilar({ ...flags, ...watching, submissions });
    (0,say/* say */.cv)(`Compared ${(0,prose/* counted */.hS)(students, "student")}. ${pairs.length > 0 ? "The closest pairs:" : "No two share enough code to be listed."}`);
    for (const { first, second, similarity } of pairs.slice(0, MOST_NAMED))
        (0,say/* say */.cv)(`  ${similarity.toFixed(2)}  ${first.student} and ${second.student}`);
    (0,say/* say */.cv)(`Pairs: ${(0,external_node_path_.join)(flags.out, PAIRS_FILE)}`, `Page:  ${(0,external_node_path_.join)(flags.out, PAIRS_PAGE)}`);
    if (pairs.length > 0)
        (0,say/* say */.cv)(NOT_PROOF);
    if (notes.length > 0)
        (0,say/* tell */.qz)(`Some or all of the work of ${(0,prose/* counted */.hS)(notes.length, "student")} could not be compared. The page says why.`);
}


/***/ })

};
