# Publishing the release v1.2.3 moves the tag v1 to it.
# The job's own token may not move a tag past a change to a workflow. For that, set the secret RELEASE_TOKEN to a
# token that may write this repository's contents and workflows.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

concurrency:
  group: release

jobs:
  major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          # Or git would push with the job's token, whatever the last step is given.
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Check that dist/ is built from this source, as this version
        run: |
          npm ci --ignore-scripts
          npm run check-dist
          test "$TAG" = "v$(node dist/cli/index.js --version)"
      - name: Move the major tag, unless a later release has it
        env:
          GH_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}
        run: |
          gh auth setup-git
          major="${TAG%%.*}"
          latest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | sed -n 1p)"
          if [ "$latest" = "$TAG" ]; then git push --force origin "HEAD:refs/tags/$major"; fi
