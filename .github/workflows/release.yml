# Releases the version in package.json. Start it by hand, on the commit to release.
name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  release:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - name: Build the wheel and the npm tarball
        run: |
          python3 -m venv "$RUNNER_TEMP/build"
          "$RUNNER_TEMP/build/bin/pip" wheel --no-deps --wheel-dir "$RUNNER_TEMP/packages" .
          npm pack --pack-destination "$RUNNER_TEMP/packages"
      - id: exact
        name: Tag the exact version
        run: |
          tag="v$(node -p 'require("./package.json").version')"
          if ! [[ $tag =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]]; then
            echo "::error::$tag is not of the form vX.Y.Z. Change the version in package.json."
            exit 1
          fi
          if ! tagged=$(git rev-parse --quiet --verify "refs/tags/$tag^{commit}"); then
            git tag "$tag"
          elif [ "$tagged" != "$(git rev-parse HEAD)" ]; then
            echo "::error::$tag is released, and never moves. Raise the version in package.json."
            exit 1
          fi
          git push origin "refs/tags/$tag"
          echo "tag=$tag" >> "$GITHUB_OUTPUT"
      # With immutable releases turned on for the repository, this locks the tag and the files.
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.exact.outputs.tag }}
        run: gh release view "$TAG" || gh release create "$TAG" "$RUNNER_TEMP"/packages/* --verify-tag --generate-notes
      # The major tag gets no release, which would lock it too. A fix to an older line leaves it where it is.
      - id: major
        name: Move the major tag to the newest release
        env:
          TAG: ${{ steps.exact.outputs.tag }}
        run: |
          major="${TAG%%.*}"
          newest=$(git tag --list "$major.*.*" --sort=version:refname | grep -E '^v[0-9.]+$' | tail -n 1)
          git tag --force "$major" "$newest^{commit}"
          git push --force origin "refs/tags/$major"
