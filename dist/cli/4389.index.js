export const id = 4389;
export const ids = [4389,6160];
export const modules = {

/***/ 78547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ contentDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Larger files count by their dates, so that no file takes long. */
const LARGEST_READ = 2 ** 28;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);
function addFile(hash, path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r");
    try {
        for (let size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk); size > 0; size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** A hash of the names and contents at and below `path`. Links count by their text and are not followed. */
function contentDigest(path, includes = () => true) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    const add = (entry, name) => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(entry);
            if (stats.isDirectory()) {
                hash.update(`${name}/\0`);
                for (const child of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(entry).sort())
                    if (includes((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child)))
                        add((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child), `${name}/${child}`);
            }
            else if (stats.size > LARGEST_READ) {
                hash.update(`${name}\0~${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
            }
            else if (stats.isFile()) {
                addFile(hash.update(`${name}\0${stats.size}\0`), entry);
            }
            else {
                hash.update(`${name}\0>${stats.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(entry) : ""}\0`);
            }
        }
        catch (error) {
            hash.update(`${name}\0!${error.code}\0`);
        }
    };
    add(path, "");
    return hash.digest("hex");
}


/***/ }),

/***/ 91059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   G: () => (/* binding */ groupsBy)
/* harmony export */ });
/** As `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is in no group. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (key !== undefined && !groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
const groupsBy = (items, keyOf) => [
    ...groupBy(items, keyOf).values(),
];


/***/ }),

/***/ 99158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReturn: () => (/* binding */ runReturn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(26848);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(32140);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var base_errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/groups.js
var groups = __webpack_require__(91059);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 22 modules
var dist_src = __webpack_require__(60891);
;// CONCATENATED MODULE: ./.compiled/github/client.js

/** GitHub gives up on a request after ten seconds, so a later answer is not coming. */
const REQUEST_SECONDS = 12;
/** A client that sends each request once, and waits a bounded time for the whole answer. */
function connect({ token, apiUrl, fetch, signal }) {
    async function fetchWhole(url, request) {
        // The address of a list's next page comes from the server's answer.
        if (new URL(url).origin !== new URL(apiUrl).origin)
            throw new Error(`The token is only for ${apiUrl}.`);
        const limit = AbortSignal.timeout(REQUEST_SECONDS * 1000);
        const response = await fetch(url, { ...request, signal: AbortSignal.any([signal, limit]) });
        // Octokit would take a list that breaks off half-way for an empty one.
        await response.clone().arrayBuffer();
        return response;
    }
    const silent = () => { };
    return new dist_src/* Octokit */.E({
        auth: token,
        baseUrl: apiUrl.replace(/\/+$/, ""),
        userAgent: "exercise-checker",
        request: { fetch: fetchWhole },
        log: { debug: silent, info: silent, warn: silent, error: silent },
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.compiled/github/marker.js
// The hidden first line of a comment: whose feedback it is, and what the next run needs to know.

const STATE = /^v1 run=(\d{1,15}) commit=([0-9a-f]{40,64})(?: graded=([0-9a-f]{40,64}) checks=([0-9a-zPFXB]*))? -->/;
/** Digits and small letters only, so that it can never end an HTML comment. */
function shortHash(text, length) {
    const digest = (0,external_node_crypto_.createHash)("sha256").update(text).digest().readBigUInt64BE();
    return digest.toString(36).padStart(length, "0").slice(-length);
}
/** How every comment on this exercise starts, in every release. */
function marker_markerStart(exercise) {
    return `<!-- exercise-checker ${shortHash(exercise, 10)} `;
}
function writeMarker(exercise, { run, commit, graded }) {
    const results = graded ? ` graded=${graded.commit} checks=${graded.checks}` : "";
    return `${marker_markerStart(exercise)}v1 run=${run} commit=${commit}${results} -->`;
}
/** Anyone who can push can edit a comment, so a damaged state or a later format counts as none. */
function marker_readMarker(exercise, body) {
    const start = marker_markerStart(exercise);
    const [, run, commit, graded, checks = ""] = (body.startsWith(start) && STATE.exec(body.slice(start.length))) || [];
    if (!commit)
        return undefined;
    return { run: Number(run), commit, ...(graded && { graded: { commit: graded, checks } }) };
}

;// CONCATENATED MODULE: ./.compiled/github/retry.js


/** A comment is not worth more of a school's paid runner time. */
const ON_A_RUNNER = { attempts: 4, seconds: 90 };
/** Thrown when GitHub changed under an attempt, which should start again from what is there now. */
class retry_Outdated extends Error {
}
/** For the `catch` of an edit: what it was to change may have been deleted since the attempt read it. */
function retry_outdatedIfGone(error, message) {
    throw retry_httpStatusOf(error) === 404 ? new retry_Outdated(message) : error;
}
function retry_httpStatusOf(error) {
    return error.status;
}
/** The seconds that a rate limit asks for, in the order of GitHub's guidance. */
function rateLimitSeconds(error) {
    const { status, response, errors, headers = response?.headers ?? {} } = error;
    const isSpent = headers["x-ratelimit-remaining"] === "0";
    const hasSigns = isSpent || "retry-after" in headers || /rate limit/i.test((0,base_errors/* messageOf */.bD)(error));
    const isLimited = status === 429 || (hasSigns && (status === 403 || errors !== undefined));
    if (!isLimited)
        return undefined;
    const asked = Number(headers["retry-after"]);
    if (asked >= 0)
        return asked;
    const untilReset = Number(headers["x-ratelimit-reset"]) - Date.now() / 1000;
    return isSpent && !Number.isNaN(untilReset) ? Math.max(untilReset, 0) + 1 : 60;
}
/** Whether the same call could succeed later. Octokit reports a network fault as status 500. */
function retry_isTransient(error) {
    return (error instanceof retry_Outdated || (retry_httpStatusOf(error) ?? 0) >= 500 || rateLimitSeconds(error) !== undefined);
}
/** For a `catch` that can accept a refusal, but leaves a transient fault to `retrying`. */
function retry_unlessTransient(error) {
    if (retry_isTransient(error))
        throw error;
    return undefined;
}
/**
 * Repeats a whole read-then-write attempt. Octokit's plugins repeat the single request instead,
 * which doubles a comment that was stored after all, or overwrites one written during the wait.
 */
async function retrying(attempt, signal, patience = ON_A_RUNNER) {
    let waited = 0;
    for (let count = 1;; count++) {
        try {
            return await attempt();
        }
        catch (error) {
            signal.throwIfAborted();
            const seconds = rateLimitSeconds(error) ?? 2 ** (count - 1);
            waited += seconds;
            if (!retry_isTransient(error) || count === patience.attempts || waited > patience.seconds)
                throw error;
            patience.onWait?.(seconds);
            await (0,external_node_timers_promises_.setTimeout)(seconds * 1000, undefined, { signal });
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/github/comment.js



/** The login that this token's comments bear. Only GraphQL tells it for an App's token, but a server may refuse that. */
async function ownLogin(octokit) {
    const answer = await octokit
        .graphql("{ viewer { login } }")
        .catch(retry_unlessTransient);
    return answer?.viewer.login ?? (await octokit.users.getAuthenticated()).data.login;
}
/** One attempt at leaving exactly one current comment. Any number of runs may be making theirs. */
async function keepComment(octokit, pull, request) {
    const { subject, exercise, compose } = request;
    const { repository } = subject;
    const thread = { ...repository, issue_number: pull };
    const login = (await ownLogin(octokit).catch(unlessTransient)) ?? "github-actions[bot]";
    function read({ id, html_url, body = "" }) {
        return { id, url: html_url, body, state: readMarker(exercise, body) };
    }
    async function listOwn() {
        const all = await octokit.paginate(octokit.issues.listComments, { ...thread, per_page: 100 });
        return all
            .filter(({ user, body }) => user?.login === login && body?.startsWith(markerStart(exercise)))
            .map(read);
    }
    async function update({ id }, body) {
        await octokit.issues
            .updateComment({ ...repository, comment_id: id, body })
            .catch((error) => outdatedIfGone(error, "The comment was deleted while it was updated."));
    }
    /** Racing runs all keep the oldest comment and give it the newest feedback, so they agree. */
    async function settle(oldest, doubles) {
        const runOf = ({ state }) => state?.run ?? 0;
        const newest = doubles.reduce((best, other) => (runOf(other) > runOf(best) ? other : best), oldest);
        // A run of the head commit always writes, or an edited run number could block all later updates.
        const isSuperseded = runOf(newest) > subject.run && !(await isHeadOf(octokit, subject, pull));
        const body = (isSuperseded ? undefined : compose(newest.state)) ?? newest.body;
        if (body.trim() !== oldest.body.trim())
            await update(oldest, body);
        for (const { id } of doubles) {
            await octokit.issues.deleteComment({ ...repository, comment_id: id }).catch(unlessTransient);
        }
        return { url: oldest.url, isSuperseded };
    }
    const [oldest, ...doubles] = await listOwn();
    if (oldest)
        return settle(oldest, doubles);
    const { data } = await octokit.issues.createComment({ ...thread, body: compose(undefined) ?? "" });
    // Another run may have found no comment at the same moment. If this request fails, the next run removes the duplicate.
    const rivals = (await listOwn().catch(() => [])).filter(({ id }) => id !== data.id);
    const [first, ...later] = [read(data), ...rivals].sort((one, other) => one.id - other.id);
    return first && later.length > 0 ? settle(first, later) : { url: data.html_url, isSuperseded: false };
}

// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var messages_words = __webpack_require__(51655);
;// CONCATENATED MODULE: ./.compiled/github/feedback-pull-request.js
// Opens the standing Feedback pull request: from the default branch into a branch at the first commit.





const FEEDBACK_BRANCH = "feedback";
const expectedly = (reason) => ({ reason, isExpected: true });
/** What GitHub said, without the link to its manual. */
const quotedAnswer = (error) => (0,prose/* brief */.dh)((0,base_errors/* messageOf */.bD)(error).replace(/ - https?:\S+$/, ""), 200);
const isRefusal = (error) => !isTransient(error) && [403, 404].includes(httpStatusOf(error) ?? 0);
async function makeBase(octokit, subject) {
    const { repository, commit } = subject;
    const [name, history] = [`heads/${FEEDBACK_BRANCH}`, { ...repository, sha: commit, per_page: 100 }];
    const { data: refs } = await octokit.git.listMatchingRefs({ ...repository, ref: name });
    if (refs.some(({ ref }) => ref === `refs/${name}`))
        return undefined;
    const commits = await octokit.paginate(octokit.repos.listCommits, history);
    const sha = commits.findLast(({ parents }) => parents.length === 0)?.sha ?? commit;
    try {
        await octokit.git.createRef({ ...repository, ref: `refs/${name}`, sha });
    }
    catch (error) {
        if (/already exists/i.test(messageOf(error)))
            return undefined;
        if (!isRefusal(error))
            throw error;
        const command = `git push origin ${sha}:refs/heads/${FEEDBACK_BRANCH}`;
        return { reason: msg("no-comment/may-not-branch", { branch: FEEDBACK_BRANCH, command }) };
    }
    return undefined;
}
function whyNotOpened(error) {
    const message = messageOf(error);
    if (/already exists/i.test(message))
        throw new Outdated(message);
    if (/No commits between/i.test(message))
        return expectedly(msg("no-comment/no-work"));
    if (/not permitted to create/i.test(message))
        return { reason: msg("no-comment/opening-is-off") };
    if (!isRefusal(error))
        throw error;
    return { reason: msg("no-comment/may-not-open", { said: quotedAnswer(error) }) };
}
/** Returns its number. It is opened once: whoever closed it had a reason. */
async function openFeedbackPullRequest(octokit, subject) {
    const { repository, branch, isFork } = subject;
    if (!branch || isFork)
        return undefined;
    const { data: about } = await octokit.repos.get(repository);
    if (branch.name !== about.default_branch)
        return undefined;
    const { data: earlier } = await octokit.pulls.list({ ...repository, base: FEEDBACK_BRANCH, state: "all" });
    const own = earlier.find(({ head }) => head.ref === branch.name && head.repo?.full_name === branch.home);
    if (own?.state === "open")
        return own.number;
    if (own)
        return expectedly(msg("no-comment/closed", { number: own.number }));
    const refused = await makeBase(octokit, subject);
    if (refused)
        return refused;
    const text = { title: words("pull-request/title"), body: words("pull-request/body") };
    return octokit.pulls
        .create({ ...repository, ...text, base: FEEDBACK_BRANCH, head: branch.name })
        .then(({ data }) => data.number, whyNotOpened);
}

;// CONCATENATED MODULE: ./.compiled/github/grade-post.js


/** GitHub trims a body, and its editor saves other line ends. */
const asStored = (body) => body.replaceAll("\r\n", "\n").trim();
/** One attempt. It reads before it writes, so it can be repeated after any failure or a lost answer. */
async function keepGradePost(poster, post) {
    const { octokit, login, allowPublic, dryRun } = poster;
    const { marker, body, title, isStudent } = post;
    const write = (request) => (dryRun ? undefined : poster.paced(request));
    const [owner = "", repo = ""] = post.repository.split("/");
    const [home, list] = [{ owner, repo }, { owner, repo, state: "all", per_page: 100 }];
    const { data: facts } = await octokit.repos.get(home);
    // Everyone in an enterprise can read its internal repositories.
    if (!allowPublic && (!facts.private || facts.visibility === "internal"))
        return { state: "public" };
    const pulls = (await octokit.paginate(octokit.pulls.list, { ...list, base: FEEDBACK_BRANCH })).sort((a, b) => Number(b.state === "open") - Number(a.state === "open"));
    const earlier = [];
    for (const { number } of pulls) {
        const thread = { ...home, issue_number: number, per_page: 100 };
        for (const comment of await octokit.paginate(octokit.issues.listComments, thread)) {
            const address = { ...home, comment_id: comment.id };
            const edit = () => octokit.issues.updateComment({ ...address, body });
            const remove = () => octokit.issues.deleteComment(address);
            earlier.push({ login: comment.user?.login, body: comment.body, edit, remove });
        }
    }
    const isOwn = (each) => each.login === login && Boolean(each.body?.startsWith(marker));
    // The pull request may have been opened after the grade went out as an issue.
    if (!earlier.some(isOwn) && facts.has_issues !== false) {
        for (const issue of await octokit.paginate(octokit.issues.listForRepo, { ...list, direction: "asc" })) {
            const edit = () => octokit.issues.update({ ...home, issue_number: issue.number, body });
            earlier.push({ login: issue.user?.login, body: issue.body, edit });
        }
    }
    const [own, ...doubles] = earlier.filter(isOwn);
    if (own) {
        for (const { remove } of doubles)
            if (remove)
                await write(remove);
        if (asStored(own.body ?? "") === asStored(body))
            return { state: "unchanged" };
        await write(own.edit)?.catch((error) => retry_outdatedIfGone(error, "The post was deleted while it was edited."));
        return { state: "edited" };
    }
    const other = earlier.find((each) => each.body?.startsWith(marker) && each.login && !isStudent(each.login));
    if (other?.login)
        return { state: "posted by another", login: other.login };
    const [pull] = pulls;
    await write(() => pull
        ? octokit.issues.createComment({ ...home, issue_number: pull.number, body })
        : octokit.issues.create({ ...home, title, body }));
    return { state: "posted" };
}

// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
;// CONCATENATED MODULE: ./.compiled/github/instructor-login.js
// The server and the token of a person who runs the command line.


const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
function configuredServer() {
    const apiUrl = process.env.GITHUB_API_URL || "https://api.github.com";
    const url = URL.canParse(apiUrl) ? new URL(apiUrl) : undefined;
    // A server on this machine stands in for github.com.
    if (url && LOOPBACK.test(url.hostname))
        return { apiUrl, host: "github.com" };
    if (url?.protocol === "https:")
        return { apiUrl, host: url.hostname.replace(/^api\./, "") };
    throw new base_errors/* UsageError */.eb("GITHUB_API_URL must be an address that starts with https://, such as https://git.example.edu/api/v3.");
}
async function tokenOfGh({ host }) {
    const gh = (0,program/* findProgram */.Kp)("gh");
    const variables = (0,program/* variablesLike */.de)(/^(GH_|XDG_|DBUS_)/);
    const ended = gh ? await (0,program/* runProgram */.mB)([gh, "auth", "token", "--hostname", host], { variables }) : undefined;
    return ended?.ok ? ended.stdout : undefined;
}
async function findToken(server) {
    const token = (process.env.GITHUB_TOKEN || process.env.GH_TOKEN || (await tokenOfGh(server)))?.trim();
    // Node's own error about such a header would print the token.
    if (token && /[^!-~]/.test(token))
        throw new base_errors/* UsageError */.eb("The GitHub token holds a space or another character that no token has. Copy it again.");
    return token || undefined;
}

;// CONCATENATED MODULE: ./.compiled/github/pace.js
// Keeps requests that create content within GitHub's secondary limits: 80 a minute and 500 an hour.
/** GitHub asks for a second between two writes, which also keeps them under 80 a minute. */
const GAP_MS = 1000;
/** A few are left for what the instructor does on GitHub meanwhile. */
const WRITES_IN_AN_HOUR = 480;
const HOUR_MS = 3_600_000;
/** The earliest time for the next write, given the times of all earlier ones. */
function nextWriteTime(earlier) {
    const [last = -Infinity, anHoursWorthAgo = -Infinity] = [earlier.at(-1), earlier.at(-WRITES_IN_AN_HOUR)];
    return Math.max(last + GAP_MS, anHoursWorthAgo + HOUR_MS);
}

// EXTERNAL MODULE: ./.compiled/cohort/output-folder.js + 1 modules
var output_folder = __webpack_require__(16884);
// EXTERNAL MODULE: ./.compiled/cohort/results.js
var cohort_results = __webpack_require__(63685);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var base_stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/report/comment.js
var comment = __webpack_require__(12493);
;// CONCATENATED MODULE: ./.compiled/cohort/return/posts.js
// The text of the post that carries a grade, and the marker by which a later run finds it.





const RETURNED_FILE = "returned.json";
/**
 * Tells this exercise's post from others in the same repository. The results keep the first one that was used,
 * since a regrade may change the title or the tasks. A run on other files is about another exercise, whatever its --out.
 */
function gradeMarker({ title, conditions, tasks }, folder, isKept) {
    const path = (0,external_node_path_.join)(folder, RETURNED_FILE);
    const stored = (0,base_stored/* readStored */.CL)(path);
    const files = [...new Set(tasks.map(({ file = "" }) => external_node_path_.posix.join(conditions.path ?? ".", file)))];
    const isSame = !Array.isArray(stored?.files) || stored.files.some((file) => files.includes(file));
    const exercise = (isSame && /^\w+$/.exec(stored?.exercise ?? "")?.[0]) ||
        shortHash(JSON.stringify([title, files.toSorted(), tasks.map(({ id }) => id)]), 10);
    if (isKept)
        (0,base_stored/* writeAtomically */.vK)(path, `${JSON.stringify({ version: 1, exercise, files })}\n`);
    return `<!-- exercise-checker-grade ${exercise} -->`;
}
function postFor({ students, repository, grade }, run, marker) {
    const { report, group } = grade();
    // Every group is told this, so that it says nothing about any member.
    const notices = [(0,messages_words.words)("return/of-record"), ...(group ? [(0,messages_words.words)("return/group")] : [])];
    const logins = [
        ...students,
        ...(run.enrolled ?? []).flatMap(({ student, github }) => (students.includes(student) && github) || []),
    ];
    return {
        repository,
        marker,
        // With its timings, each regrade would have to edit every post.
        body: (0,comment.renderComment)(report, { marker, notices, isTimed: false }),
        title: (0,messages_words.words)("return/title", { title: run.title?.slice(0, 200) }),
        isStudent: (login) => [...logins, repository].some((name) => `-${name.replace("/", "-")}`.toLowerCase().endsWith(`-${login.toLowerCase()}`)),
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/cohort/final-grade.js + 1 modules
var final_grade = __webpack_require__(39413);
// EXTERNAL MODULE: ./.compiled/cohort/roster.js
var roster = __webpack_require__(6756);
// EXTERNAL MODULE: ./.compiled/cohort/standing.js
var standing = __webpack_require__(52611);
;// CONCATENATED MODULE: ./.compiled/cohort/return/recipients.js
// Who gets their grade on GitHub, and who is left out before anything is sent.





const WHY_NOT = {
    absent: "Absent.",
    fault: "A fault left no grade. The gradebook's note has the cause.",
    unmarked: "Not all answers are marked.",
};
function whyNotFinal(grade) {
    const status = (0,final_grade/* statusOf */.c2)(grade);
    if (status !== "graded")
        return WHY_NOT[status];
    const isOpen = (0,standing/* standingOf */.Y)(grade).hasCheckerFailed && !grade.hasMarks;
    return isOpen ? "The checker itself failed on a check. Give that check a mark." : undefined;
}
function recipientsOf(run, resultOf, host) {
    const grader = new final_grade/* Grader */.S3(run);
    const repositories = new Map(run.repositories?.map((each) => [each.student, each]));
    const teams = (0,roster/* teamsOf */.uk)(run).map((students) => ({
        students,
        hosted: students.map((student) => repositories.get(student)).find(Boolean),
    }));
    const claims = (0,groups/* groupBy */.$)(teams, ({ hosted }) => hosted?.name.toLowerCase());
    function whyNotThere(hosted) {
        if (!hosted)
            return "No repository is known. Grade a clone, or give the roster a column `repository`.";
        if (hosted.host && hosted.host.replace(/^(www|ssh)\./, "") !== host)
            return `The repository is on ${hosted.host}, not on ${host}. Set GITHUB_API_URL, or give the roster a column \`repository\`.`;
        if (claims.get(hosted.name.toLowerCase())?.length !== 1)
            return `${hosted.name} is also the repository of someone else. Correct the clone or the roster, or make them a group.`;
        return undefined;
    }
    const sorted = { recipients: [], leftOut: [] };
    for (const { students, hosted } of teams) {
        const stored = (student = students[0] ?? "") => resultOf(student) ?? { student };
        const grade = () => grader.sharedGradeOf(stored());
        const [shared, own] = [grade(), students.map((student) => grader.gradeOf(stored(student)))];
        const unshared = whyNotFinal(shared) &&
            "The members have marks of their own, and the group has none. Hand out their own feedback.";
        const why = own.map(whyNotFinal).find(Boolean) ?? unshared ?? whyNotThere(hosted);
        const withOwnMarks = students.filter((_, index) => !(0,external_node_util_.isDeepStrictEqual)(own[index]?.report, shared.report));
        if (hosted && !why)
            sorted.recipients.push({ students, repository: hosted.name, grade, withOwnMarks });
        else
            sorted.leftOut.push({ students, why: why ?? "" });
    }
    return sorted;
}

;// CONCATENATED MODULE: ./.compiled/cohort/return/return-grades.js
// The `return` command: posts each final grade in its repository, one after the other.

















/** After this many failures in a row, the server is down, and waiting for each further student would take hours. */
const MOST_FAILURES_IN_A_ROW = 3;
const LONG_WAIT_SECONDS = 10;
/** GitHub's limits last an hour at most. */
const PATIENCE = { attempts: 6, seconds: 2 * 3600 };
function whyFailed(error, repository) {
    const said = `GitHub said ${quotedAnswer(error)}.`;
    if (retry_httpStatusOf(error) === 404)
        return `${repository} does not exist, or your token cannot see it.`;
    if (retry_httpStatusOf(error) === 410)
        return `${repository} has no Feedback pull request, and its issues are turned off.`;
    return retry_isTransient(error)
        ? `GitHub failed or could not be reached. ${said}`
        : `${repository} refused the post. ${said}`;
}
async function postAll(recipients, run, { apiUrl, host, token }, options) {
    const { signal, dryRun, allowPublic, pacing = true, onProgress } = options;
    const octokit = connect({ token, apiUrl, fetch, signal });
    const onWait = (seconds) => {
        if (seconds >= LONG_WAIT_SECONDS)
            onProgress(`Waiting ${(0,prose/* formatSeconds */.Xo)(seconds)} for GitHub's limits. It is safe to stop, and to run the same command later.`);
    };
    const patiently = (attempt) => retrying(attempt, signal, { ...PATIENCE, onWait });
    const explained = (error, repository) => whyFailed(error, repository).replaceAll(token, "…");
    let login;
    try {
        login = await patiently(() => ownLogin(octokit));
    }
    catch (error) {
        signal.throwIfAborted();
        if (retry_httpStatusOf(error) === 401)
            throw new base_errors/* UsageError */.eb(`${host} does not accept the token. Run \`gh auth login\`, or set GITHUB_TOKEN.`);
        const why = explained(error, apiUrl);
        return { reached: [], leftOut: [], failed: recipients.map(({ students }) => ({ students, why })) };
    }
    if (!dryRun)
        await options.confirm({ repositories: recipients.length, host, login });
    const writes = [];
    const paced = async (write) => {
        const wait = pacing ? Math.max(nextWriteTime(writes) - Date.now(), 0) : 0;
        onWait(wait / 1000);
        await (0,external_node_timers_promises_.setTimeout)(wait, undefined, { signal });
        return write().finally(() => writes.push(Date.now()));
    };
    const marker = gradeMarker(run, options.results, !dryRun);
    const returned = { reached: [], leftOut: [], failed: [] };
    let failuresInARow = 0;
    for (const [done, recipient] of recipients.entries()) {
        const { students, repository } = recipient;
        options.onStudent({ done, unchanged: 0, total: recipients.length });
        if (failuresInARow >= MOST_FAILURES_IN_A_ROW || signal.aborted) {
            returned.failed.push({ students, why: "Not tried, because the run stopped early." });
            continue;
        }
        try {
            const post = postFor(recipient, run, marker);
            const outcome = await patiently(() => keepGradePost({ octokit, login, allowPublic, dryRun, paced }, post));
            failuresInARow = 0;
            if (outcome.state === "public") {
                const why = `${repository} is not private. Make it private, or give --allow-public.`;
                returned.leftOut.push({ students, why });
            }
            else if (outcome.state === "posted by another") {
                const why = `${outcome.login} has posted this grade before. Run \`return\` as them, or delete their post.`;
                returned.failed.push({ students, why });
            }
            else
                returned.reached.push({ ...recipient, ...outcome });
        }
        catch (error) {
            failuresInARow = retry_isTransient(error) || retry_httpStatusOf(error) === 401 ? failuresInARow + 1 : 0;
            const why = signal.aborted ? "The run was stopped while it posted." : explained(error, repository);
            returned.failed.push({ students, why });
        }
    }
    options.onStudent({ done: recipients.length, unchanged: 0, total: recipients.length });
    return returned;
}
async function returnGrades(options) {
    const { results: out, onProgress, signal } = options;
    const path = (0,external_node_path_.join)(out, cohort_results/* RESULTS_FILE */.yG);
    if (!(0,external_node_fs_.existsSync)(path))
        throw new base_errors/* UsageError */.eb(`${out} has no ${cohort_results/* RESULTS_FILE */.yG}. Give the --out folder of \`grade\` or \`merge\`.`);
    const server = configuredServer();
    const token = await findToken(server);
    if (!token)
        throw new base_errors/* UsageError */.eb("There is no GitHub token. Run `gh auth login`, or set GITHUB_TOKEN.");
    // The lock keeps a regrade, and a second `return`, waiting.
    return (0,output_folder/* withOutputFolder */.K)({ out, onProgress, signal }, async () => {
        const results = await cohort_results/* Results */.nB.open(path, "r");
        try {
            const { run } = results;
            if (!run?.finished)
                throw new base_errors/* UsageError */.eb(`The last \`grade\` in ${out} did not finish. Run it again first.`);
            if (!run.repositories)
                throw new base_errors/* UsageError */.eb(`${out} names no repository. Run \`grade\` again, on clones or with a roster that has a column \`repository\`.`);
            await (0,messages_words.useLanguage)(run.conditions.language);
            const { recipients, leftOut } = recipientsOf(run, (student) => results.get(student), server.host);
            if (recipients.length === 0)
                return { reached: [], leftOut, failed: [] };
            const returned = await postAll(recipients, run, { ...server, token }, options);
            return { ...returned, leftOut: [...leftOut, ...returned.leftOut] };
        }
        finally {
            results.close();
        }
    });
}

// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
// EXTERNAL MODULE: ./.compiled/cli/progress-bar.js
var progress_bar = __webpack_require__(28569);
// EXTERNAL MODULE: ./.compiled/cli/say.js
var say = __webpack_require__(38343);
;// CONCATENATED MODULE: ./.compiled/cli/run-return.js











async function agrees(question) {
    const terminal = (0,promises_.createInterface)({ input: process.stdin, output: process.stderr });
    const answer = await terminal.question(question).catch(() => undefined);
    terminal.close();
    // Ctrl-C and Ctrl-D leave the line open.
    if (answer === undefined)
        process.stderr.write("\n");
    return /^y(es)?$/i.test(answer?.trim() ?? "");
}
/** Students who were not reached for the same reason share a line. */
const byReason = (all) => [...(0,groups/* groupBy */.$)(all, ({ why }) => why)].map(([why, same]) => `${same.flatMap(({ students }) => students).join(", ")}: ${why}`);
async function runReturn(results, { yes, ...flags }) {
    if (!yes && !flags.dryRun && !process.stdin.isTTY)
        throw new base_errors/* UsageError */.eb("`return` asks before it posts, and there is no terminal to ask in. Give --yes, or --dry-run to post nothing.");
    const confirm = async ({ repositories, host, login }) => {
        const plan = `grades in ${(0,prose/* counted */.hS)(repositories, "repository", "repositories")} on ${host}, as ${login}`;
        if (flags.pacing && repositories > WRITES_IN_AN_HOUR)
            (0,say/* tell */.qz)(`GitHub allows about ${WRITES_IN_AN_HOUR} posts an hour, so this can take long.`);
        if (yes)
            (0,say/* tell */.qz)(`Posting ${plan}`);
        else if (!(await agrees((0,printable/* printable */.g$)(`Post ${plan}? [y/N] `))))
            throw new base_errors/* UsageError */.eb("Nothing was posted.");
    };
    const signal = (0,cancellation/* cancellation */.W)();
    const watching = { signal, confirm, onProgress: say/* tell */.qz, onStudent: (0,progress_bar/* progressBar */.h)(process.stderr) };
    const { reached, leftOut, failed } = await returnGrades({ ...flags, ...watching, results });
    const [posted, edited, unchanged] = ["posted", "edited", "unchanged"].map((wanted) => (0,prose/* formatCount */.B4)(reached.filter(({ state }) => state === wanted).length));
    for (const { state, students, repository } of flags.dryRun ? reached : [])
        if (state !== "unchanged")
            (0,say/* say */.cv)(`${students.join(", ")} → ${repository}`);
    const done = flags.dryRun ? `Would post ${posted} and edit` : `Posted ${posted} and edited`;
    (0,say/* say */.cv)(`${done} ${edited}. Up to date: ${unchanged}.`);
    (0,say/* sayList */.kD)("These members of groups have marks of their own, which were not posted. Hand them out yourself:", reached.flatMap(({ withOwnMarks }) => withOwnMarks).map((each) => (0,external_node_path_.join)(results, each, "feedback.html")));
    (0,say/* sayList */.kD)("Left out:", byReason(leftOut));
    (0,say/* sayList */.kD)("Not reached; the same command tries again:", byReason(failed));
    signal.throwIfAborted();
    return failed.length > 0 ? base_errors/* exitCodes */.hS.fault : base_errors/* exitCodes */.hS.passed;
}


/***/ }),

/***/ 26637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ parseDeclaration),
/* harmony export */   Cs: () => (/* binding */ isDeclaringFile),
/* harmony export */   Cv: () => (/* binding */ LOCK_FILES),
/* harmony export */   Jj: () => (/* binding */ PYPROJECT),
/* harmony export */   K3: () => (/* binding */ DECLARING_FILES),
/* harmony export */   Mh: () => (/* binding */ unlessUnreadable),
/* harmony export */   O8: () => (/* binding */ lockedIn),
/* harmony export */   RY: () => (/* binding */ projectText),
/* harmony export */   Wb: () => (/* binding */ scriptsWithHeader),
/* harmony export */   sD: () => (/* binding */ declarationIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83688);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
// Finds and reads the files in which a course declares its environment. A parser loads only if its file is there.






const PYPROJECT = "pyproject.toml";
/** In the order in which they are tried, after `requirements.txt`. */
const DECLARING_FILES = [PYPROJECT, "pylock.toml", "environment.yml", "environment.yaml", "pixi.toml"];
const LOCK_FILES = ["uv.lock", "pylock.toml", "poetry.lock"];
const MOST_BYTES = 32 * 2 ** 20;
/** The text of a file below `folder`. A link that leads out of it counts as no file. */
function projectText(folder, file) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.size > MOST_BYTES || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)))
        return undefined;
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(path);
}
const isDeclaringFile = (file) => /\.(toml|ya?ml|py)$/.test(file);
async function parseDeclaration(text, file, extras = []) {
    if (/\.ya?ml$/.test(file))
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9424)]).then(__webpack_require__.bind(__webpack_require__, 89424))).condaDeclaration(text, file);
    if (file.endsWith(".py"))
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(2657)]).then(__webpack_require__.bind(__webpack_require__, 42657))).headerDeclaration(text, file);
    if (/^pylock\./.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)))
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 90193))).pylockDeclaration(text, file);
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file) !== "pixi.toml")
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6754), __webpack_require__.e(9210)]).then(__webpack_require__.bind(__webpack_require__, 86754))).projectDeclaration(text, file, extras);
    const [{ pixiDeclaration }, { parseToml }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6348)]).then(__webpack_require__.bind(__webpack_require__, 6348)), Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4752)]).then(__webpack_require__.bind(__webpack_require__, 44752))]);
    return pixiDeclaration(parseToml(text, file));
}
/** For a file that does not give the requirements: a mistake in it is no reason to stop. */
async function unlessUnreadable(reading) {
    return reading.catch((error) => {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb)
            return undefined;
        throw error;
    });
}
async function declarationIn(folder, file, extras = []) {
    const text = projectText(folder, file);
    return text === undefined ? undefined : parseDeclaration(text, file, extras);
}
async function lockedIn(folder, file) {
    const text = projectText(folder, file);
    return text ? (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 90193))).lockedPackages(text, file) : [];
}
/** The tasks' scripts that have a PEP 723 header: the starter's, or the solution's where that is the master. */
function scriptsWithHeader({ folder, tasks }) {
    const scripts = new Set(tasks.flatMap(({ file }) => (file?.endsWith(".py") ? file : [])));
    return [...scripts]
        .map((file) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)) ? file : `${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ}/${file}`))
        .filter((file) => projectText(folder, file)?.includes("# /// script"));
}


/***/ }),

/***/ 178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isCausedBy),
/* harmony export */   Z: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


/***/ }),

/***/ 57863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ printsOf),
/* harmony export */   Qm: () => (/* binding */ wrong),
/* harmony export */   XK: () => (/* binding */ feedbackOf),
/* harmony export */   nE: () => (/* binding */ notRun),
/* harmony export */   r4: () => (/* binding */ placeKey)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29744);



const MOST_PRINTED = 2000;
function wrong(message, symptom, suggestion) {
    return { outcome: "wrong", message, symptom, suggestion };
}
function notRun(actor) {
    return { outcome: "crashed", message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failure/not-run", { actor }), symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-run") };
}
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` distinguishes this check from others, for a failure that shares its cause with none. */
function feedbackOf({ outcome, cause, ...parts }, identity) {
    return { ...parts, cause: cause ?? (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([...identity, parts.message]) };
}


/***/ }),

/***/ 95053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ lineSubject),
/* harmony export */   d$: () => (/* binding */ lineNoun),
/* harmony export */   mO: () => (/* binding */ isInSameCell),
/* harmony export */   r7: () => (/* binding */ isSameLine)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7502);


/** A script counts as one cell. */
const isInSameCell = (one, other) => one?.file === other?.file && one?.cell === other?.cell;
const isSameLine = (one, other) => isInSameCell(one, other) && one?.line === other?.line;
/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
function lineNoun({ file, cell, line = 0 }, taskFile) {
    // A text notebook's lines are counted through the whole file.
    if (cell !== undefined && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotebook */ .Aj)(file))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-of-cell", { line, cell });
    return file === taskFile
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-task", { line })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-other-file", { line, file });
}
/** ``line 4, `total += x`,`` */
function lineSubject(place, taskFile) {
    const line = lineNoun(place, taskFile);
    return place.source ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-with-source", { line, source: place.source }) : line;
}


/***/ }),

/***/ 66109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   K$: () => (/* binding */ growthNoun),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   lo: () => (/* binding */ nth)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);



/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
const nth = (index) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/ordinal", { count: index + 1 });
/** `a, b, c and 4 more`. */
function firstFew(items, show, most = 5) {
    const rest = items.length > most ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/more", { count: items.length - most })] : [];
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/list", { items: [...items.slice(0, most).map((item) => show(item)), ...rest] });
}
/** What a check runs, to start a sentence with. */
function actorOf(check, file = "") {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).whatRuns(check, file));
}
/** A measured class of growth. The report's own text for the last one is English. */
const growthNoun = (growth) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/growth", { growth, isBeyond: growth.startsWith("n^4") });


/***/ }),

/***/ 67069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   FN: () => (/* binding */ readChecksums),
/* harmony export */   XX: () => (/* binding */ requireManifestHash),
/* harmony export */   ZL: () => (/* binding */ releaseRange),
/* harmony export */   jB: () => (/* binding */ withLineEnds),
/* harmony export */   me: () => (/* binding */ checkRelease)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31655);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67571);







const RESTORE = "Restore it from git's history.";
const sha256Of = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
const withLineEnds = (bytes, end) => end === "\n" && !bytes.includes("\r\n")
    ? bytes
    : Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, end), "latin1");
/** Git may convert line ends on checkout, which is no edit. */
function hasHash(bytes, hash) {
    return (sha256Of(bytes) === hash || ["\n", "\r\n"].some((end) => sha256Of(withLineEnds(bytes, end)) === hash));
}
function requireManifestHash(path, bytes, given, earlier = []) {
    const hash = given
        .trim()
        .toLowerCase()
        .replace(/^sha256:/, "");
    if (!/^[\da-f]{64}$/.test(hash)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`\`manifest-sha256\` must be 64 hexadecimal digits, as \`sha256sum\` prints them, not ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(given)}.`);
    }
    if ([hash, ...earlier].some((each) => hasHash(bytes, each)))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}:1: The manifest was edited: its SHA-256 is ${sha256Of(bytes)}, and \`manifest-sha256\` is ${hash}. ` +
        `${RESTORE} If the instructor made the change, \`manifest-sha256\` needs the new value.`);
}
/** Returns the paths that the checksums cover. */
function readChecksums(entry, folder) {
    return (entry?.fields ?? []).flatMap(([written, field]) => {
        const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .readExistingPath */ .p)(field, folder, { written, fix: RESTORE });
        if (path === undefined)
            return [];
        if (!hasHash((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path)), field.text.toLowerCase())) {
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(path)} was edited, and this exercise needs it as it was handed out. ${RESTORE}`);
        }
        return [path];
    });
}
async function releaseRange(entry) {
    const { default: Range } = await __webpack_require__.e(/* import() */ 1084).then(__webpack_require__.t.bind(__webpack_require__, 96782, 19));
    try {
        // Instructors know version ranges from pip, with commas and `==`.
        return new Range(entry.text.replaceAll(",", " ").replaceAll("==", "="), { includePrerelease: true });
    }
    catch {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)} is not a range of releases. Write it like \`">=1.0 <2"\` or \`"1.0.0"\`.`);
    }
}
async function checkRelease(entry) {
    const range = await releaseRange(entry);
    if (!range || range.test(_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh))
        return;
    entry.refuse(`This exercise must be graded by exercise-checker ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)}, and this is ${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}. ` +
        "Change the version after `@` on the workflow's `uses:` line (or install that release), " +
        "or change this `checker:` line to allow it.");
}


/***/ }),

/***/ 58343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mm: () => (/* binding */ excess),
/* harmony export */   Nv: () => (/* binding */ CLASSES),
/* harmony export */   RS: () => (/* binding */ trendOf),
/* harmony export */   VD: () => (/* binding */ axisOverBudget),
/* harmony export */   lc: () => (/* binding */ samplesOf),
/* harmony export */   ng: () => (/* binding */ SUSTAINED),
/* harmony export */   wV: () => (/* binding */ STEEP),
/* harmony export */   z0: () => (/* binding */ isJudgedByStepsAlone),
/* harmony export */   z6: () => (/* binding */ SLACK)
/* harmony export */ });
const log = (n) => Math.log2(Math.max(n, 2));
const CLASSES = {
    "1": { power: 0, at: () => 1 },
    "log n": { power: 0, at: log },
    n: { power: 1, at: (n) => n },
    "n log n": { power: 1, at: (n) => n * log(n) },
    "n^2": { power: 2, at: (n) => n ** 2 },
    "n^3": { power: 3, at: (n) => n ** 3 },
};
// Excesses, in powers of n. A whole power shows as about 0.9 or more, a factor of log n as about 0.1.
const DOUBTFUL = 0.3;
const SUSTAINED = 0.4;
const STEEP = 0.6;
const UNMISTAKABLE = 0.75;
/** Differences below these say nothing about growth. */
const SLACK = { steps: 3, copies: 0, scans: 0, bytes: 0, seconds: 20e-6 };
/** What outgrowing the processor's caches can add to the cost of one item. */
const CACHE_SECONDS = 250e-9;
/** A hash table this large, as in `np.unique`, misses them several times an item, and more at each of three doublings. */
const LARGE = { n: 100_000, cacheSeconds: 2e-6, span: 16 };
/** By how many powers of n the cost outgrew the allowed class between two sizes. */
function excess(from, to, allowed, slack = 0) {
    const { at } = CLASSES[allowed];
    const grown = Math.max(to.cost - slack, Number.MIN_VALUE) / Math.max(from.cost, 1e-9);
    return Math.log(grown / (at(to.n) / at(from.n))) / Math.log(to.n / from.n);
}
/** A lower bound can only end a series, and only where it already shows steep growth. */
function samplesOf(points, axis, allowed) {
    const samples = [];
    for (const { n, [axis]: figure } of points) {
        if (!figure)
            continue;
        const sample = {
            n,
            cost: Math.max(figure.amount, axis === "steps" ? 1 : 0),
            isCutShort: figure.isCutShort,
        };
        const previous = samples.at(-1);
        if (!sample.isCutShort || (previous && excess(previous, sample, allowed) >= STEEP))
            samples.push(sample);
        if (sample.isCutShort)
            break;
    }
    return samples;
}
/** The largest sizes that lie well apart and cover `span`. Lower-order costs matter least there. */
function topOf(samples, span) {
    const top = [];
    for (const sample of samples.toReversed()) {
        if (sample.n * 1.8 <= (top[0]?.n ?? Number.POSITIVE_INFINITY))
            top.unshift(sample);
        if (top.length >= 3 && sample === top[0] && sample.n * span <= (top.at(-1)?.n ?? 0))
            return top;
    }
    if (top.length >= 3 || samples.length < 3)
        return top;
    return samples.filter((_, index) => [0, samples.length >> 1, samples.length - 1].includes(index));
}
function mayBeCaches([first, ...rest], allowed) {
    const { at, power } = CLASSES[allowed];
    const last = rest.at(-1);
    if (!first || !last)
        return false;
    const each = last.n >= LARGE.n ? LARGE.cacheSeconds : CACHE_SECONDS;
    return last.cost - (first.cost * at(last.n)) / at(first.n) < each * last.n ** power;
}
/** Growth is over only if it is steep from each size to the next: caches and luck make a single step. */
function trendOf(points, axis, allowed) {
    const samples = samplesOf(points, axis, allowed);
    const caches = axis === "seconds" && mayBeCaches(topOf(samples, 4), allowed);
    const isLarge = caches && (samples.at(-1)?.n ?? 0) >= LARGE.n;
    const top = topOf(samples, isLarge ? LARGE.span : caches ? 8 : 4);
    const [smallest, first, last] = [samples[0], top[0], top.at(-1)];
    if (!smallest || !first || !last || first === last)
        return { verdict: "within", top };
    const between = (from, to = last) => excess(from, to, allowed, SLACK[axis]);
    const earlier = top.slice(0, -1);
    const isSustained = (run) => run.length >= 3 && run.slice(1).every((to, index) => between(run[index] ?? to, to) >= SUSTAINED);
    // Steps have no noise, but a random input can be lucky at a few sizes.
    const isProven = between(first) >= UNMISTAKABLE ||
        (axis === "steps" ? between(smallest) >= SUSTAINED : !caches && between(first) >= STEEP);
    // Over a wider span, one size that was timed badly need not hide the growth.
    const [start = last, ...later] = axis === "seconds" && !caches ? topOf(samples, 8) : [];
    const isSteepThroughNoise = later.length >= 3 &&
        between(start) >= STEEP &&
        later.slice(0, -1).some((by) => isSustained([start, by, last]));
    // A moving window that has just stopped growing still adds more than its share.
    const isLevelling = axis === "scans" && between(earlier.at(-1) ?? first) < UNMISTAKABLE;
    const isOver = (isSustained(top) && isProven && !isLevelling) || isSteepThroughNoise;
    const isDoubtful = earlier.some((from) => between(from) >= DOUBTFUL) || between(smallest) >= SUSTAINED;
    return {
        verdict: isOver ? "over" : isDoubtful ? "doubtful" : "within",
        top,
        isSteep: between(first) >= STEEP,
        mayBeCaches: caches,
        needsSmaller: isLarge && smallest.n * LARGE.span > last.n,
    };
}
/** As in the textbooks, arithmetic costs one step however long the integers get. */
function isJudgedByStepsAlone({ points, traced }, allowed) {
    const { verdict, top } = trendOf(points, "steps", allowed);
    const isArithmetic = (traced?.lines ?? []).some(({ pattern, share }) => pattern?.kind === "huge-integers" && share >= 0.25);
    return isArithmetic && verdict === "within" && top.length >= 3;
}
/** The measure that proves the curve too steep, if one does. */
function axisOverBudget(curve, allowed) {
    const { points } = curve;
    const [steps, time] = [trendOf(points, "steps", allowed), trendOf(points, "seconds", allowed)];
    const isCountedToTheEnd = steps.top.at(-1)?.n === points.at(-1)?.n;
    if (steps.verdict === "over" && (isCountedToTheEnd || time.verdict !== "within"))
        return "steps";
    if (trendOf(points, "copies", allowed).verdict === "over")
        return "copies";
    if (trendOf(points, "scans", allowed).verdict === "over")
        return "scans";
    if (isJudgedByStepsAlone(curve, allowed))
        return undefined;
    if (trendOf(points, "bytes", allowed).verdict === "over")
        return "bytes";
    return time.verdict === "over" ? "seconds" : undefined;
}


/***/ }),

/***/ 58214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   MF: () => (/* binding */ TooLarge)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _environment_declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26637);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);








class TooLarge extends _base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .ExplainedError */ .h {
}
const MOST_ENTRIES = 50_000;
const MOST_BYTES = 4 * 2 ** 30;
const DEEPEST = 64;
const MANIFEST_NAME = /^exercise\.(recorded\.)?(?:ya?ml|json)$/;
const MANIFEST_KEYS = [/\btasks["']?\s*:/, /\bchecks["']?\s*:/];
const BESIDE_A_MANIFEST = new Set([_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .MISTAKES */ .kH]);
/** Other tools keep data in an `exercise.json` too. It is not parsed, since a broken manifest still holds answers. */
function isManifestOrRecording(root, path) {
    const [name, recorded] = MANIFEST_NAME.exec(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)) ?? [];
    if (!name || recorded)
        return Boolean(recorded);
    const text = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => (0,_environment_declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__/* .projectText */ .RY)(root, path));
    return text === undefined || MANIFEST_KEYS.every((key) => key.test(text));
}
function linkAt(root, path, { skip, followFileLinks = true }) {
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(root, target))
        return { kind: "refused", reason: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/outside-link") };
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target);
    if (followFileLinks && stats.isFile() && !skip?.has(target)) {
        return { kind: "file", from: target, mode: stats.mode };
    }
    return { kind: "link", to: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .portablePath */ .T9)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path, ".."), target) || "." };
}
/** Lists a folder without its history, environments, manifests and solutions. */
function walk(root, options) {
    const layout = new Map();
    let bytes = 0;
    const itemAt = (path) => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        if (stats.isDirectory())
            return { kind: "folder" };
        if (stats.isSymbolicLink())
            return linkAt(root, path, options);
        if (!stats.isFile())
            return { kind: "refused", reason: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/special-file") };
        bytes += stats.size;
        return {
            kind: "file",
            from: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path),
            mode: stats.mode,
            mayVanish: !options.wanted.includes(path.normalize()),
        };
    };
    const visit = (folder, depth) => {
        const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)).sort();
        if (depth > DEEPEST || (depth > 0 && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnvironment */ .A_)(names)))
            return;
        const mayBeExercise = depth === 0 || names.some((name) => MANIFEST_NAME.test(name));
        for (const name of names) {
            const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name);
            const isPrivate = isManifestOrRecording(root, path) || (mayBeExercise && BESIDE_A_MANIFEST.has(name));
            if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isToolFolder */ .DI)(name) || options.skip?.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
                continue;
            if (isPrivate && !options.wanted.some((wanted) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(wanted, path)))
                continue;
            // macOS may store accents apart from their letters, while manifests are typed composed.
            const stored = path.normalize();
            try {
                const item = itemAt(path);
                layout.set(stored, item);
                if (item.kind === "folder")
                    visit(path, depth + 1);
            }
            catch (error) {
                if (error instanceof TooLarge)
                    throw error;
                const isLost = ["ENOENT", "ELOOP"].includes(error.code ?? "");
                layout.set(stored, {
                    kind: "refused",
                    reason: isLost ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/lost-link") : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/unreadable"),
                });
            }
            if (layout.size > MOST_ENTRIES)
                throw new TooLarge((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/many-files", { most: MOST_ENTRIES }));
            if (bytes > MOST_BYTES)
                throw new TooLarge((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("reason/large-folder", { most: MOST_BYTES }));
        }
    };
    visit(".", 0);
    return layout;
}
/** Puts `items` over `layout`. A file is replaced where they need a folder. */
function overlay(layout, items) {
    for (const [path, item] of items) {
        const steps = path.split("/");
        for (let depth = 1; depth < steps.length; depth++)
            layout.set(steps.slice(0, depth).join("/"), { kind: "folder" });
        if (item.kind !== "folder" && layout.get(path)?.kind === "folder") {
            for (const other of layout.keys())
                if (other.startsWith(`${path}/`))
                    layout.delete(other);
        }
        layout.set(path, item);
    }
}


/***/ }),

/***/ 55703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ planScratch),
/* harmony export */   v: () => (/* binding */ ownTestPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58214);







/** Files through which a student could control pytest or the interpreter before any test runs. */
const SETTINGS_FILE = /(?:^|\/)(?:conftest\.py|\.?pytest\.(?:ini|toml)|tox\.ini|setup\.cfg|pyproject\.toml)$|^(?:(?:site|user)customize|_?pytest|pluggy|unittest|gradescope_utils|[^/]*\.(?:dist|egg)-info)(?:\.pyc?$|\/|$)/;
/** What pytest collects unless told otherwise, doctests included. */
const TEST_FILE = /(?:^|\/)(?:(?:test_[^/]*|[^/]*_test)\.py|test[^/]*\.txt)$/;
const CONFTEST = /(?:^|\/)conftest\.py$/;
const trustedLayouts = new WeakMap();
const targetOf = (check) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .pathOfTarget */ .GL)(check.target)).replace(/\/$/, "");
const pytestsIn = (manifest) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest).filter((check) => "isOwn" in check);
/** The files and folders of tests that the student writes. */
const ownTestPaths = (manifest) => pytestsIn(manifest).flatMap((check) => (check.isOwn ? targetOf(check) : []));
/** Line ends may differ, as git changes them on Windows. */
function differs(students, instructors) {
    if (students?.kind !== "file" || instructors.kind !== "file")
        return false;
    const [one, other] = [students, instructors].map(({ from }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(from, "latin1").replaceAll("\r", ""));
    return one !== other;
}
/** In a folder that also holds the student's work, only files named like tests count. */
function testFilesIn(layout, target, taskFiles) {
    const isShared = target === "." || taskFiles.some((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(file, target));
    const belongs = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, target) && !taskFiles.includes(path) && (!isShared || TEST_FILE.test(path));
    return new Map([...layout].filter(([path, item]) => item.kind !== "folder" && belongs(path)));
}
/** The instructor's whole repository, if that was checked out inside the student's folder. */
function checkoutOf(manifestFolder, folder) {
    for (let path = manifestFolder; path !== folder && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, ".git")))
            return path;
    }
    return manifestFolder;
}
/** Throws `TooLarge`. `folder` and `keepOut` have their links resolved. */
function planScratch(folder, manifest, keepOut, withSolution = false) {
    const taskFiles = manifest.tasks.flatMap(({ file }) => file ?? []);
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest);
    const pytests = pytestsIn(manifest).filter(({ isOwn }) => !isOwn);
    const ownTests = ownTestPaths(manifest);
    const versions = checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(check).versionPaths?.(check) ?? []);
    const liesIn = (paths, path) => paths.some((each) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, each));
    const hiddenFiles = checks.flatMap((check) => check.hiddenFiles);
    const list = (root, others, followFileLinks) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(root, {
        skip: new Set([
            ...[...manifest.privateFiles, ...versions].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)),
            ...others.filter((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, other)),
        ]),
        wanted: [...taskFiles, ...manifest.protected, ...hiddenFiles, ...pytests.map(targetOf), ...ownTests],
        followFileLinks,
    });
    const common = list(folder, [checkoutOf(manifest.folder, folder), ...keepOut], false);
    if (withSolution) {
        const solved = [...list((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ)), [], true)];
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, solved.filter(([path, { kind }]) => kind === "file" && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path)));
    }
    const submitted = new Map(common);
    // As for hidden tests, a file goes with the check that names it most closely.
    const isOwnTest = (path) => ownTests.some((own) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, own) &&
        !pytests
            .map(targetOf)
            .some((other) => other !== own && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(other, own) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, other)));
    const studentsWork = [...taskFiles, ...[...common.keys()].filter(isOwnTest)];
    let trusted = new Map();
    if (manifest.folder !== folder) {
        trusted = trustedLayouts.get(manifest) ?? list(manifest.folder, [folder, ...keepOut], true);
        trustedLayouts.set(manifest, trusted);
        const isInstructors = (path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path) || (SETTINGS_FILE.test(path) && !taskFiles.includes(path));
        for (const path of common.keys())
            if (isInstructors(path))
                common.delete(path);
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, [...trusted].filter(([path]) => isInstructors(path)));
    }
    const tests = new Map();
    const notes = new Map();
    for (const check of pytests) {
        const target = targetOf(check);
        const instructors = testFilesIn(trusted, target, studentsWork);
        const students = testFilesIn(common, target, studentsWork);
        tests.set(check, instructors.size > 0 ? instructors : students);
        const replaced = [...instructors].filter(([path, item]) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isTestCode */ .MH)(path) && differs(submitted.get(path), item));
        notes.set(check, replaced.map(([path]) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("note/replaced-tests", { path })));
    }
    for (const check of pytests) {
        // Tests that a student added beside the instructor's would earn a share of the points.
        for (const path of testFilesIn(common, targetOf(check), studentsWork).keys()) {
            if (!tests.get(check)?.has(path) && (TEST_FILE.test(path) || path.endsWith(".py")))
                common.delete(path);
        }
        if (!check.hidden)
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, tests.get(check) ?? []);
    }
    withholdHiddenTests(common, tests, pytests);
    const instructors = manifest.folder === folder ? common : trusted;
    // The student's fixtures serve their own tests, and must not affect any others.
    const fixtures = [...submitted].filter(([path]) => CONFTEST.test(path) && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path));
    for (const check of pytestsIn(manifest).filter(({ isOwn }) => isOwn && manifest.folder !== folder))
        tests.set(check, new Map(fixtures));
    for (const check of checks.filter(({ hiddenFiles }) => hiddenFiles.length > 0)) {
        const data = [...instructors].filter(([path, { kind }]) => kind !== "folder" && liesIn(check.hiddenFiles, path));
        tests.set(check, new Map([...(tests.get(check) ?? []), ...data]));
    }
    for (const path of common.keys())
        if (liesIn(hiddenFiles, path))
            common.delete(path);
    return { common, hidden: tests, notes };
}
/** A file goes with the check that names it most closely, so a visible folder may hold a hidden file. */
function withholdHiddenTests(common, tests, pytests) {
    const visible = pytests.filter(({ hidden }) => !hidden);
    for (const check of pytests.filter(({ hidden }) => hidden)) {
        for (const path of tests.get(check)?.keys() ?? []) {
            const isAlsoVisible = visible.some((other) => tests.get(other)?.has(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(targetOf(other), targetOf(check)));
            if (!isAlsoVisible && (path === targetOf(check) || !/(?:^|\/)(?:conftest|__init__)\.py$/.test(path)))
                common.delete(path);
        }
    }
    for (const check of visible)
        tests.delete(check);
}


/***/ }),

/***/ 79693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iy: () => (/* binding */ instructorsNotebook),
/* harmony export */   ST: () => (/* binding */ coveredCells),
/* harmony export */   aV: () => (/* binding */ cellsTakenAsGiven),
/* harmony export */   h8: () => (/* binding */ isCopyOf),
/* harmony export */   rE: () => (/* binding */ givenNotebook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _notebook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21267);
// A cell's name covers the cells that the student added below it or split from it.




/** An empty cell is known by its names alone, since students add empty ones too. */
function isCopyOf(cell, given) {
    const hasSameText = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPadding */ .gl)(cell.source) === (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPadding */ .gl)(given.source) && cell.source.trim() !== "";
    return hasSameText || (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(given).some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
}
function before(items, ends) {
    const end = items.findIndex(ends);
    return end < 0 ? items : items.slice(0, end);
}
/**
 * The cells that make the answer under `name`, in their order on the page. `given` is the instructor's copy of the
 * notebook. Without it, nothing tells the student's cells from the instructor's, so only the named cell counts.
 */
function coveredCells(cells, name, given) {
    const own = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(cells, name);
    const ownGiven = given && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(given, name);
    if (!own || !ownGiven)
        return own ? [own] : [];
    const others = given.filter((cell) => cell !== ownGiven);
    const isGiven = (cell) => others.some((other) => isCopyOf(cell, other));
    const lost = before(others.slice(given.indexOf(ownGiven)), (next) => cells.some((cell) => cell !== own && isCopyOf(cell, next)));
    // An unknown cell may be one of the instructor's that was edited and has no id.
    const mayBeLost = ({ isCode }) => lost.some((next) => next.isCode === isCode);
    const at = cells.indexOf(own);
    const below = before(cells.slice(at + 1), (cell) => isGiven(cell) || mayBeLost(cell));
    // Editors give both halves of a split cell its tags.
    const canBeSplit = !others.some((cell) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    const above = before(cells.slice(0, canBeSplit ? at : 0).reverse(), (cell) => isGiven(cell) && !(0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    const split = above.slice(0, above.findLastIndex((cell) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name)) + 1);
    return [...split.reverse(), own, ...below];
}
/** A student's repository has no copy to compare with. There, text cells and named cells stand for the instructor's. */
function cellsTakenAsGiven(cells, names) {
    const isHalf = (cell) => names.some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name) && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(cells, name) !== cell);
    const isNamed = (cell) => cell.tags.length > 0 || cell.gradeId !== undefined || names.some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    return cells.filter((cell) => !cell.isCode || cell.isLocked || (isNamed(cell) && !isHalf(cell)));
}
const notebooksRead = new WeakMap();
/** A notebook in the manifest's folder, read once for a whole cohort. Nothing if it is absent or damaged. */
function instructorsNotebook(manifest, path) {
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, path);
    const known = notebooksRead.get(manifest) ?? new Map();
    notebooksRead.set(manifest, known);
    try {
        if (!known.has(path)) {
            const cells = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isNotebook */ .Aj)(path) ? (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .readNotebook */ .cL)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(full)) : (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .textNotebookAt */ .cA)(full);
            if (cells)
                known.set(path, cells);
        }
    }
    catch {
        known.set(path, undefined);
    }
    return known.get(path);
}
/** The instructor's copy of a notebook that `folder` holds: the starter, the original or the solution. */
function givenNotebook(manifest, file, folder) {
    const starter = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) === manifest.folder ? undefined : file;
    return (instructorsNotebook(manifest, starter) ??
        instructorsNotebook(manifest, manifest.originals[file]) ??
        instructorsNotebook(manifest, `${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .SOLUTION */ .iZ}/${file}`));
}


/***/ })

};
