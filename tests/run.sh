#!/usr/bin/env bash
# Runs the tests of each build folder named, and ends on their count.
set -uo pipefail

status=0
logs=()
for folder in "$@"; do
    logs+=("$folder/meson-logs/testlog.json")
    rm -f "${logs[-1]}"
    meson test -C "$folder" --no-rebuild --print-errorlogs || status=1
done
node "$(dirname "$0")/support/tally.js" "${logs[@]}" || status=1
exit "$status"
