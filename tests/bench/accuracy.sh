#!/usr/bin/env bash
# Time, memory and verdict of the accuracy studies' default runs, on two threads.
set -euo pipefail

measure() {
    echo "study $*"
    /usr/bin/time -f '  %e s, %M kB' "$program" study "$@" --threads 2 | tail -n 1
}

program=$1
echo "A short run, for how soon the difference is plain:"
measure dpsi --shower vincia -n 50000
for mode in '--shower apollo' '--shower vincia' '--shower apollo --sectors'; do
    read -ra flags <<<"$mode"
    measure dpsi "${flags[@]}"
    measure nll --observable one_minus_thrust "${flags[@]}"
    measure nll --observable fc1 "${flags[@]}"
done
measure nll --colour standard
measure nll --colour full
measure nll --colour full --running
measure nll --colour full --running --observable fc05
measure spin
