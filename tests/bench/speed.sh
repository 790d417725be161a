#!/usr/bin/env bash
# Microseconds an event for the work that people wait for: the median of five runs, taken in turns.
# Usage: speed.sh SHOWERSCOPE
# SHS_BESIDE names another build to compare with, and SHS_HEPMC a HepMC file to use in place of ours.
set -euo pipefail
program=$1
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

# run EVENTS THREADS PROGRAM ARGUMENT…
run() {
    local start=${EPOCHREALTIME/[.,]/}
    "${@:3}" --threads "$2" >"$folder/out" 2>/dev/null || return 0
    echo "$(((${EPOCHREALTIME/[.,]/} - start) * 1000 / $1))"
    rm "$folder/out"
}

median() { sort -n "$folder/$1" | sed -n 3p; }

measure() {
    rm -f "$folder"/{one,two,beside}
    for _ in 1 2 3 4 5; do
        run "$1" 1 "$program" "${@:2}" >>"$folder/one"
        run "$1" 2 "$program" "${@:2}" >>"$folder/two"
        run "$1" 1 "${SHS_BESIDE:-false}" "${@:2}" >>"$folder/beside"
    done
    awk -v one="$(median one)" -v two="$(median two)" -v beside="$(median beside)" -v work="${*:2}" '
        BEGIN { printf "%8.2f µs, two threads %.2fx", one / 1000, one / two
                if (beside) printf ", beside %.2f µs, %.2fx", beside / 1000, beside / one
                print ": " work }'
}

file=${SHS_HEPMC:-$folder/hadrons.hepmc3}
[[ -v SHS_HEPMC ]] || "$program" generate --hadrons on -n 40000 -o "$file"

# Each takes two seconds or more, so that loading the program counts for little.
measure 800000 bench -n 800000
measure 150000 bench -n 150000 --hadrons on
measure 400000 bench -n 400000 --shower vincia --sectors
measure 400000 analyse -n 400000
measure 3000 analyse -n 3000 --process hgg --energy 100000
measure "$(grep -c '^E ' "$file")" analyse "$file"
measure 500000 generate -n 500000 --format lhe
