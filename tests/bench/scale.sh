#!/usr/bin/env bash
# Speed against the number of partons, and memory against the number of events.
# Usage: scale.sh SHOWERSCOPE
set -euo pipefail
program=$1

bench() { "$program" bench "$@" | paste -s -d ';'; }
peak() { { env time -f "%M KiB at most, %e s: $*" "$program" "$@" >/dev/null; } 2>&1; }

for flags in "--shower apollo" "--shower vincia" "--shower vincia --sectors"; do
    echo "$flags at 91 GeV, 1 TeV, 10 TeV and 100 TeV"
    for run in 91.1876:200000 1000:20000 10000:1500 100000:150; do
        # shellcheck disable=SC2086 # the flags are words
        bench --energy "${run%:*}" -n "${run#*:}" $flags
    done
done

echo "Memory"
for events in 1000000 10000000; do
    peak generate -n "$events"
    peak analyse -n "$events"
done
"$program" generate -n 1000000 | peak analyse -
