#!/usr/bin/env bash
# Fails if the committed dist/ or schemas/ is not what the source builds.
set -euo pipefail
cd "$(dirname "$0")/.."

npm run --silent bundle
stale="$(git status --porcelain -- dist schemas)"
if [ -n "$stale" ]; then
  printf '%s\nThese are stale: run "npm run bundle" and commit the result.\n' "$stale" >&2
  exit 1
fi
