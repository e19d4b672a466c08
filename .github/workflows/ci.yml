name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/setup-python@v6
        with:
          # The probe is tested on each of these. The last becomes python3.
          python-version: |
            3.10
            3.11
            3.13
            3.14
            3.15
            3.12
      - run: .ci/run
        env:
          ALL_PYTHONS: "1"

  # Students' laptops. The other tests need Linux.
  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - id: python
        uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Install the checker with pip, and verify the course with it
        run: |
          python -m pip install .
          for exercise in exercises/*/; do exercise-checker verify "$exercise"; done
      - name: Run the portable tests
        env:
          TEST_PYTHON: ${{ steps.python.outputs.python-path }}
        run: |
          python -m pip install ipython matplotlib numpy openpyxl pandas pytest
          npm ci
          npm run generate
          xargs npx vitest run < __tests__/portable.txt
