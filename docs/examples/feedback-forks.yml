# Comments on pull requests from forks. It follows a workflow named Grade, which runs on
# `pull_request` and has only the `grade` job of feedback-two-jobs.yml.
name: Comment
on:
  workflow_run:
    workflows: [Grade]
    types: [completed]
permissions:
  actions: read
  pull-requests: write
jobs:
  comment:
    if: ${{ contains(fromJSON('["success", "failure"]'), github.event.workflow_run.conclusion) }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          name: report
          path: ${{ runner.temp }}/graded
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - uses: OWNER/exercise-checker@v1.2.0
        with:
          report: ${{ runner.temp }}/graded/report.json
          pass-mark: 0
