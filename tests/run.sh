#!/usr/bin/env bash
# Runs the tests of each build folder named, and ends on their count.
set -uo pipefail

status=0
logs=()
for folder in "$@"; do
    logs+=("$folder/meson-logs/testlog.json")
    rm -f "${logs[-1]}"
    # The tests of the window and the page mostly wait, so there is one more than there are cores.
    meson test -C "$folder" --num-processes $(($(nproc) + 1)) --no-rebuild --print-errorlogs || status=1
done
node "$(dirname "$0")/support/tally.js" "${logs[@]}" || status=1
exit "$status"
