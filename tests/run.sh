#!/usr/bin/env bash
# Runs the tests of a build folder, and ends on their count. Usage: run.sh FOLDER LOG_NAME [MESON_OPTION]...
set -uo pipefail

status=0
log=$1/meson-logs/$2.json
rm -f "$log"
# The tests of the window and the page mostly wait, so there is one more than there are cores.
meson test -C "$1" --num-processes $(($(nproc) + 1)) --no-rebuild --print-errorlogs \
    --logbase "$2" "${@:3}" || status=1
node "$(dirname "$0")/support/tally.js" "$log" || status=1
exit "$status"
