name: Python exercise checker
description: Checks a Python exercise and keeps one feedback comment current on the pull request
branding:
  icon: check-circle
  color: green

inputs:
  path:
    description: The Action checks the exercise in this folder.
    default: "."
  manifest:
    description: Give the manifest's path if it is not in `path`. It may lie outside the student's checkout.
  manifest-sha256:
    description: The Action refuses a manifest whose SHA-256 is not this one, and a `report` that was made with such a manifest.
  earlier-manifests:
    description: These SHA-256 values, separated by spaces, are allowed as well as `manifest-sha256`. `release --update` writes them.
  python:
    description: Student code runs with this Python. With the default, the Action looks for another if `python3` does not fit the manifest.
    default: python3
  install:
    description: With `true`, the Action installs the exercise's requirements. With `false`, it uses the packages that Python already has.
    default: "true"
  cache:
    description: With `true`, the installed packages are kept in the Actions cache.
    default: "true"
  require-confinement:
    description: With `true`, the step fails without a score if the runner cannot confine student code fully.
    default: "false"
  token:
    description: This token writes the comment. Student code is not given it.
    default: ${{ github.token }}
  comment:
    description: With `true`, the Action comments on the pull request. The job summary has the feedback either way.
    default: "true"
  open-pull-request:
    description: "With `true`, a run on the default branch opens a Feedback pull request if there has never been one. This needs `contents: write`."
    default: "false"
  pass-mark:
    description: The step fails if the score is below this percentage.
    default: "100"
  report:
    description: Give the path of an earlier job's report to publish it. The Action then runs no student code.

outputs:
  score:
    description: The points earned.
  max-score:
    description: The points possible.
  percent:
    description: The score as a percentage, rounded down. It stops at 100.
  report:
    description: The path of the JSON report, outside the checkout.
  comment-url:
    description: The address of the comment, if there is one.
  result:
    description: The result in base64, for `classroom-resources/autograding-grading-reporter`.

runs:
  using: node24
  main: dist/action/index.js
