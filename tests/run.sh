#!/usr/bin/env bash
# Runs the tests of the build folder named, and ends on their count.
set -uo pipefail

status=0
log=$1/meson-logs/testlog.json
rm -f "$log"
# The tests of the window and the page mostly wait, so there is one more than there are cores.
meson test -C "$1" --num-processes $(($(nproc) + 1)) --no-rebuild --print-errorlogs || status=1
node "$(dirname "$0")/support/tally.js" "$log" || status=1
exit "$status"
