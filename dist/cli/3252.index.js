export const id = 3252;
export const ids = [3252];
export const modules = {

/***/ 3252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ studentWorkflow),
/* harmony export */   UL: () => (/* binding */ pinsManifest),
/* harmony export */   WORKFLOW_PATH: () => (/* binding */ WORKFLOW_PATH),
/* harmony export */   d2: () => (/* binding */ updatedWorkflow),
/* harmony export */   n7: () => (/* binding */ pinnedAction),
/* harmony export */   sK: () => (/* binding */ pinsIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1655);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4124);



const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";
/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;
/** The Action at a reference that cannot move during a term. */
function pinnedAction(given = UNKNOWN_ACTION) {
    const [, name, reference = `v${_base_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
    if (name && /^(v\d+\.\d+\.\d+(-[\w.]+)?|[\da-f]{40})$/.test(reference))
        return `${name}@${reference}`;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--action ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)} could change during the term. Give an exact version, like ` +
        `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`${name ?? UNKNOWN_ACTION}@v${_base_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`)}, or a commit's 40 digits.`);
}
const minutesFor = (deadline) => Math.ceil(deadline / 60) + SET_UP_MINUTES;
function studentWorkflow({ uses, pythonVersion, manifestSha256, deadline, openPullRequest, }) {
    return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]

permissions:
  contents: ${openPullRequest ? "write" : "read"}
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${minutesFor(deadline)}
    steps:
      - uses: actions/checkout@v6
        with:
          ref: \${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "${pythonVersion}"
      - uses: ${uses}
        with:
          manifest-sha256: "${manifestSha256}"
${openPullRequest ? "          open-pull-request: true\n" : ""}`;
}
const HASH_LINE = /^([ \t]*)manifest-sha256:[^\r\n]*(\r?\n)?/m;
/** The last `uses` above the hash. */
const ACTION_LINE = /^([ \t-]*uses: *)["']?([^\s"']+)["']?(?=(?:(?!uses:)[\s\S])*manifest-sha256:)/m;
const PYTHON_LINE = /^([ \t]*python-version: *)["']?([\d.]+)["']?/m;
const pinsManifest = (workflow) => HASH_LINE.test(workflow);
const pinsIn = (workflow) => ({
    uses: ACTION_LINE.exec(workflow)?.[2],
    pythonVersion: PYTHON_LINE.exec(workflow)?.[2],
});
/** Changes only the pins, so that whatever was added to the workflow stays. */
function updatedWorkflow(workflow, facts) {
    const opens = facts.openPullRequest;
    const text = workflow
        .replace(ACTION_LINE, (_, start) => start + facts.uses)
        .replace(PYTHON_LINE, (_, start) => `${start}"${facts.pythonVersion}"`)
        .replace(/(?<=timeout-minutes: *)\d+/, (minutes) => `${Math.max(Number(minutes), minutesFor(facts.deadline))}`);
    const permitted = text
        .replace(/(?<=^ *contents: *)read/m, "write")
        .replace(/^ *open-pull-request:.*\r?\n?/m, "");
    return (opens ? permitted : text).replace(HASH_LINE, (_, indent, end = "\n") => [`manifest-sha256: "${facts.manifestSha256}"`, ...(opens ? ["open-pull-request: true"] : [])]
        .map((line) => indent + line + end)
        .join(""));
}


/***/ })

};
