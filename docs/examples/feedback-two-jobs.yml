# Student code runs in a job that can write nothing. A second job, which runs none, comments.
name: Feedback
on:
  push:
  pull_request:
    types: [opened, reopened]
permissions: {}
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true
jobs:
  grade:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: OWNER/exercise-checker@v1.2.0
        id: check
        with:
          comment: false
          pass-mark: 0
      - uses: actions/upload-artifact@v7
        with:
          name: report
          path: ${{ steps.check.outputs.report }}
          overwrite: true
  comment:
    needs: grade
    # Without a report, the comment says that this commit was not checked.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          name: report
          path: ${{ runner.temp }}/graded
      - uses: OWNER/exercise-checker@v1.2.0
        with:
          report: ${{ runner.temp }}/graded/report.json
