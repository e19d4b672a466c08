export const id = 3586;
export const ids = [3586];
export const modules = {

/***/ 13586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runGrade: () => (/* binding */ runGrade),
  runMerge: () => (/* binding */ runMerge)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(32140);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/cohort/grade.js + 13 modules
var grade = __webpack_require__(67625);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(87707);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/cohort/conditions.js
var conditions = __webpack_require__(83761);
// EXTERNAL MODULE: ./.compiled/cohort/lms/fill.js
var fill = __webpack_require__(60019);
// EXTERNAL MODULE: ./.compiled/cohort/lms/platforms.js
var platforms = __webpack_require__(93572);
// EXTERNAL MODULE: ./.compiled/cohort/outline.js
var outline = __webpack_require__(80861);
// EXTERNAL MODULE: ./.compiled/cohort/output-folder.js + 1 modules
var output_folder = __webpack_require__(16884);
// EXTERNAL MODULE: ./.compiled/cohort/publish.js + 6 modules
var publish = __webpack_require__(36684);
// EXTERNAL MODULE: ./.compiled/cohort/results.js
var cohort_results = __webpack_require__(63685);
// EXTERNAL MODULE: ./.compiled/cohort/roster.js
var roster = __webpack_require__(6756);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/marks-file.js
var marks_file = __webpack_require__(29905);
;// CONCATENATED MODULE: ./.compiled/cohort/merge.js

















async function openPart(folder) {
    const path = (0,external_node_path_.join)(folder, cohort_results/* RESULTS_FILE */.yG);
    const results = (0,external_node_fs_.existsSync)(path) ? await cohort_results/* Results */.nB.open(path, "r") : undefined;
    if (results?.run)
        return { folder, results, run: results.run };
    throw new errors/* UsageError */.eb(`${folder} has no ${cohort_results/* RESULTS_FILE */.yG}. Give the folders that \`grade --out\` wrote.`);
}
const some = (items) => (0,prose/* shorten */.ml)((0,prose/* listed */.KE)(items), 300);
function mismatches({ folder, run }, first, options) {
    const differs = (part) => !(0,external_node_util_.isDeepStrictEqual)(part(run), part(first.run));
    const [ours, theirs] = [new Set(run.roster), new Set(first.run.roster)];
    const unshared = [...new Set([...ours, ...theirs])].filter((name) => ours.has(name) !== theirs.has(name));
    const { count } = run.shard;
    const flags = platforms/* PLATFORM_NAMES */.Z6.map((name) => `--${name}`);
    const hasExport = platforms/* PLATFORM_NAMES */.Z6.some((platform) => options[platform]);
    const found = (0,document_document/* present */.Eb)(count !== first.run.shard.count && `the number of shards (${count}, not ${first.run.shard.count})`, (0,conditions/* changedConditions */.BY)(run.conditions, first.run.conditions), unshared.length > 0 && `the students (only one has ${some(unshared)})`, unshared.length === 0 && differs(({ enrolled }) => enrolled) && "the roster's names, groups or dates", !options.marks && differs(({ marks }) => marks) && "the marks (give --marks to merge)", !hasExport &&
        differs(({ exports }) => exports?.map(({ text, column }) => [text, column])) &&
        `the file to fill in (give ${(0,prose/* listed */.KE)(flags, "or")} to merge)`);
    const shard = (0,roster/* formatShard */._D)(run.shard);
    return found.length > 0
        ? [`Shard ${shard} in ${folder} is mismatched: it differs from ${first.folder} in ${(0,prose/* listed */.KE)(found)}.`]
        : [];
}
function damage({ folder, results, run }) {
    const where = `Shard ${(0,roster/* formatShard */._D)(run.shard)} in ${folder}`;
    if (!run.finished)
        return [`${where} was interrupted. Run \`grade\` again to finish it.`];
    const lost = (0,roster/* studentsOf */.Ur)(run).filter((name) => !results.has(name) || !(0,roster/* isFolderName */.OB)(name));
    return lost.length > 0
        ? [`${where} is damaged: it has no result for ${some(lost)}. Run \`grade\` again.`]
        : [];
}
function coverage(parts, count) {
    const shards = Array.from({ length: count }, (_, at) => (0,roster/* formatShard */._D)({ index: at + 1, count }));
    return shards.flatMap((shard) => {
        const folders = parts.filter(({ run }) => (0,roster/* formatShard */._D)(run.shard) === shard).map(({ folder }) => folder);
        if (folders.length === 0)
            return [`Shard ${shard} is missing.`];
        return folders.length > 1 ? [`Shard ${shard} is doubled: it is in ${(0,prose/* listed */.KE)(folders)}.`] : [];
    });
}
function mergedRun(first, resultOf, options) {
    const sample = first.roster.find((student) => resultOf(student).report);
    const { report, unredacted = report } = sample === undefined ? {} : resultOf(sample);
    const run = { ...first, shard: { index: 1, count: 1 }, tasks: (0,outline/* withChecksOf */.f)(unredacted, first.tasks) };
    return (0,cohort_results/* withFormat */.AS)({
        ...run,
        ...(options.marks && (0,marks_file/* readMarksFiles */.c)(options.marks, run, options.onProgress)),
        exports: (0,fill/* readExports */.IL)(options, run, options.onProgress),
    });
}
/** Joins the output folders of all shards into what one run would have written. */
async function mergeShards(folders, options) {
    const out = (0,paths/* realLocation */.EQ)(options.out);
    if (folders.some((folder) => (0,paths/* realLocation */.EQ)(folder) === out))
        throw new errors/* UsageError */.eb(`--out ${options.out} is one of the shards. Choose another folder.`);
    const parts = [];
    try {
        for (const folder of folders)
            parts.push(await openPart(folder));
        const [first] = parts.sort((one, other) => one.run.shard.index - other.run.shard.index);
        if (!first)
            throw new errors/* UsageError */.eb("Give the folders of the shards to merge.");
        const problems = [
            ...coverage(parts, first.run.shard.count),
            ...parts.flatMap((part) => [...mismatches(part, first, options), ...damage(part)]),
        ];
        if (problems.length > 0)
            throw new errors/* UsageError */.eb(["These shards cannot be merged:", ...problems].join("\n  "));
        await (0,words.useLanguage)(first.run.conditions.language);
        const owners = new Map(parts.flatMap((part) => (0,roster/* studentsOf */.Ur)(part.run).map((name) => [name, part])));
        const resultOf = (student) => (owners.get(student) ?? first).results.get(student);
        const run = mergedRun(first.run, resultOf, options);
        return await (0,output_folder/* withOutputFolder */.K)({ ...options, out }, async (folder) => {
            const path = (0,external_node_path_.join)(out, cohort_results/* RESULTS_FILE */.yG);
            const earlier = (0,external_node_fs_.existsSync)(path) ? await cohort_results/* Results */.nB.open(path, "r") : undefined;
            try {
                (0,output_folder/* takeOver */.w)(earlier?.run, run, { ...options, ...folder });
                return await (0,publish/* publish */.m)(run, resultOf, folder, earlier?.finished);
            }
            finally {
                earlier?.close();
            }
        });
    }
    finally {
        for (const { results } of parts)
            results.close();
    }
}

// EXTERNAL MODULE: ./.compiled/cohort/output-files.js
var output_files = __webpack_require__(21784);
// EXTERNAL MODULE: ./.compiled/cohort/page/groups.js + 2 modules
var page_groups = __webpack_require__(46099);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/cli/progress-bar.js
var progress_bar = __webpack_require__(28569);
// EXTERNAL MODULE: ./.compiled/cli/say.js
var say = __webpack_require__(38343);
;// CONCATENATED MODULE: ./.compiled/cli/run-cohort.js











const LABELS = new Map([
    [output_files/* GRADEBOOK_FILE */.mq, "Gradebook:"],
    [output_files/* PAGE_FILE */.xu, "Overview: "],
    [output_files/* MARKING_FILE */.F3, "Marking:  "],
    [output_files/* CHANGES_FILE */.zF, "Changes:  "],
]);
const MOST_STUDENTS = 20;
const MOST_CHECKS = 5;
/** A check that all fail is more often the exercise's fault than theirs. */
function warnOfUnpassed({ checks, checkedScores }) {
    const unpassed = checks.filter(({ passed }) => passed === 0);
    if (checkedScores.length < 2 || unpassed.length === 0)
        return;
    (0,say/* tell */.qz)(`No one passed ${(0,prose/* counted */.hS)(unpassed.length, "check")}. Look into that before you hand out grades:`);
    for (const { task, name, groups } of unpassed.slice(0, MOST_CHECKS)) {
        const [commonest] = (0,page_groups/* ranked */.ad)(groups);
        (0,say/* tell */.qz)(`  ${task}, ${name}${commonest ? `: ${commonest.symptom} (${(0,prose/* counted */.hS)(commonest.rows.length, "student")})` : ""}`);
    }
}
function listStudents(students, what) {
    if (students.length > 0)
        (0,say/* tell */.qz)(`${(0,prose/* counted */.hS)(students.length, "student")} ${what}:`);
    for (const { student, note } of students.slice(0, MOST_STUDENTS))
        (0,say/* tell */.qz)(`  ${student}: ${note}`);
    if (students.length > MOST_STUDENTS)
        (0,say/* tell */.qz)("  The gradebook's `note` column has the others.");
}
/** The students whom the instructor should know about, by the heading of their list. */
const NOTEWORTHY = {
    Late: ({ handedIn }) => handedIn === "late",
    "Have work after --before, which was not graded": ({ hasLaterWork }) => hasLaterWork,
    "Graded on an earlier commit, which earns more than their last one in time": ({ isFromEarlierCommit }) => isFromEarlierCommit,
    "Have an earlier commit that earns more, which counts if you add --due with the time of --before": ({ betterCommit, }) => betterCommit,
    "Would earn more by the date on which a commit was first written, as the gradebook's note says": ({ isRedated, }) => isRedated,
    "Have their points from a commit that someone else wrote, and that another student has too": ({ isForeign, }) => isForeign,
    "Not dated by git, the roster or --moodle, so never late": ({ isUndated }) => isUndated,
    "Handed in no work of their own": ({ handedIn }) => handedIn === "empty",
    "On the roster, but absent": ({ status }) => status === "absent",
    "Changed an answer since it was marked": ({ hasChanged }) => hasChanged,
    "The checker itself failed on a check, so look by hand at": ({ hasCheckerFailed }) => hasCheckerFailed,
};
function nameStudents(standings) {
    for (const [what, isMeant] of Object.entries(NOTEWORTHY)) {
        const names = standings.filter(isMeant).map(({ student }) => student);
        if (names.length > 0)
            (0,say/* tell */.qz)(`${what} (${(0,prose/* formatCount */.B4)(names.length)}): ${(0,prose/* listedUpTo */.MH)(names, MOST_STUDENTS)}`);
    }
}
/** Grades that fell come first, since those students will ask. */
function listChanges(changes) {
    const gain = ({ before = 0, after = 0 }) => after - before;
    const lower = changes.filter((change) => gain(change) < 0).length;
    const points = (score) => (score === undefined ? "none" : (0,report_score/* formatPoints */.Xf)(score));
    (0,say/* tell */.qz)(changes.length === 0
        ? "No earlier grade changed."
        : `${(0,prose/* counted */.hS)(changes.length, "grade")} changed since the last run, and ${lower === 0 ? "none" : (0,prose/* formatCount */.B4)(lower)} fell:`);
    const first = [...changes].sort((one, other) => Math.min(gain(one), 0) - Math.min(gain(other), 0));
    for (const { student, before, after, reason } of first.slice(0, MOST_STUDENTS))
        (0,say/* tell */.qz)(`  ${student}: ${points(before)} → ${points(after)}. ${reason}`);
    if (changes.length > MOST_STUDENTS)
        (0,say/* tell */.qz)(`  ${output_files/* CHANGES_FILE */.zF} has the others.`);
}
function conclude(headline, { tally, standings, files, uploads, changes }, out) {
    const { faults, doubted, gaps } = tally;
    const paths = files.map((name) => `${LABELS.get(name) ?? "To upload:"} ${(0,external_node_path_.join)(out, name)}`);
    (0,say/* say */.cv)(headline, ...paths);
    if (changes)
        listChanges(changes);
    for (const { summary } of uploads)
        (0,say/* tell */.qz)(summary.join("\n"));
    nameStudents(standings);
    const unmarked = standings.filter(({ status }) => status === "unmarked").length;
    if (unmarked > 0)
        (0,say/* tell */.qz)(`Still unmarked: ${(0,prose/* counted */.hS)(unmarked, "student")}. Mark in ${output_files/* MARKING_FILE */.F3}, save the marks there, and give that file as --marks.`);
    warnOfUnpassed(tally);
    listStudents(doubted, "lost points, and may have the answer in something that was not graded");
    if (gaps.size > 0)
        (0,say/* tell */.qz)(`Confinement was not full. ${[...gaps].join(" ")}`);
    listStudents(faults, 'could not be graded; the gradebook says "fault" and gives no score');
    return faults.length === 0 ? errors/* exitCodes */.hS.passed : errors/* exitCodes */.hS.fault;
}
async function runGrade(submissions, { manifest, ...flags }) {
    const watching = { onProgress: say/* tell */.qz, onStudent: (0,progress_bar/* progressBar */.h)(process.stderr), signal: (0,cancellation/* cancellation */.W)() };
    try {
        const options = { ...flags, ...watching, submissions, manifestPath: manifest };
        const { count, ...published } = await (0,grade/* gradeCohort */.r)(options);
        const graded = (0,prose/* counted */.hS)(published.tally.checkedScores.length - count.unchanged, "student");
        const kept = count.unchanged > 0 ? `; ${(0,prose/* formatCount */.B4)(count.unchanged)} had not changed` : "";
        return conclude(`Graded ${graded}${kept}.`, published, flags.out);
    }
    catch (error) {
        if (error instanceof cancellation/* Cancelled */.c)
            (0,say/* tell */.qz)("\nStopped. The same command goes on from here.");
        throw error;
    }
}
async function runMerge(folders, flags) {
    const published = await mergeShards(folders, { ...flags, onProgress: say/* tell */.qz });
    const students = (0,prose/* counted */.hS)(published.standings.length, "student");
    return conclude(`Merged ${students} from ${(0,prose/* counted */.hS)(folders.length, "shard")}.`, published, flags.out);
}


/***/ })

};
