export const id = 252;
export const ids = [252];
export const modules = {

/***/ 3252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ studentWorkflow),
/* harmony export */   WORKFLOW_PATH: () => (/* binding */ WORKFLOW_PATH),
/* harmony export */   n: () => (/* binding */ pinnedAction)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2347);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7090);



const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";
/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;
/** The Action at a reference that cannot move during a term. */
function pinnedAction(given = UNKNOWN_ACTION) {
    const [, name, reference = `v${_base_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
    const version = /^v(\d+\.\d+\.\d+(-[\w.]+)?)$/.exec(reference)?.[1];
    if (name && (version || /^[\da-f]{40}$/.test(reference)))
        return { uses: `${name}@${reference}`, version };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--action ${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)} could change during the term. Give an exact version, like ` +
        `${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`${name ?? UNKNOWN_ACTION}@v${_base_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`)}, or a commit's 40 digits.`);
}
function studentWorkflow({ uses, pythonVersion, manifestSha256, deadline }) {
    return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${Math.ceil(deadline / 60) + SET_UP_MINUTES}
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
`;
}


/***/ })

};
