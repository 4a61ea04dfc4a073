#!/usr/bin/env bash
# Installs the command outside the checkout, in each way that people do, and runs its main job there.
# The git installs take what is committed.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

tarball="$scratch/$(cd "$root" && npm pack --silent --pack-destination "$scratch")"

for source in "$tarball" "git+file://$root#$(git -C "$root" rev-parse HEAD)"; do
  for scope in local global; do
    cd "$(mktemp -d "$scratch/install.XXXXXX")"
    if [ "$scope" = global ]; then
      npm install --silent --global --prefix "$PWD/prefix" "$source"
      command="$PWD/prefix/bin/delivery-timeline"
      package="$PWD/prefix/lib/node_modules/delivery-timeline"
    else
      echo '{}' > package.json
      npm install --silent "$source"
      command="$PWD/node_modules/.bin/delivery-timeline"
      package="$PWD/node_modules/delivery-timeline"
    fi
    echo 'milestones: [{ id: a, estimated_duration: 1 week }]' > milestones.yaml
    "$command" --deploy-date 2028-01-07 --qa-rounds 1 --qa-days 3 --country US > report.txt
    # 17 working days back, over Christmas and New Year's Day as observed on 24 and 31 December.
    grep -q 'project_start_date: "2027-12-13"' delivery/timeline.yaml
    grep -q 'CC BY-SA' "$package/dist/cli/licenses.txt"
    test -f "$package/schemas/config.schema.json"
    echo "Runs when installed from ${source##*/} ($scope)."
  done
done
