# For a private repository that holds exercise/ and submissions/: the artifacts show grades and hidden checks.
name: Grade the cohort
on: workflow_dispatch
permissions:
  contents: read
env:
  CHECKER: git+https://github.com/OWNER/exercise-checker.git#v1.2.0
jobs:
  grade:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13.5"
      - run: npm install --allow-git=root --prefix "$RUNNER_TEMP/checker" "$CHECKER"
      - run: >-
          "$RUNNER_TEMP/checker/node_modules/.bin/exercise-checker" grade submissions
          --manifest exercise/exercise.yml --out results
          --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      # A fault fails the step above, but the other grades are still wanted.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: results/results.jsonl
  merge:
    needs: grade
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - run: npm install --allow-git=root --prefix "$RUNNER_TEMP/checker" "$CHECKER"
      - run: >-
          "$RUNNER_TEMP/checker/node_modules/.bin/exercise-checker" merge shards/* --out results
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: results
