#!/usr/bin/env bash
# Redraws the manual's pictures. window.sh takes those of the window itself.
set -euo pipefail
cd "$(dirname "$0")/images"

../../run render compare --pairing fork --event 507 --step 2 --width 1280 --height 600 -o fork.png
../../run render histories --sectors on --step 2 --width 620 --height 400 -o histories.png
../../run render explore --jets durham --coordinates declustered --width 1280 --height 600 -o jets.png
../../run render explore --hadrons on --event 725 --theme dark --width 1280 --height 640 -o hadrons.png
../../run render explore --masses on --quark b --event 2 --trials off --width 1280 --height 600 -o dead-cone.png
../../run render lab --width 1200 --height 600 -o lab.png
../../run render sectors --shower vincia --sectors on --process hgg --step 2 --width 620 --height 420 \
    -o sectors-antenna.png
../../run render sectors --sectors on --step 0 --width 620 --height 420 -o sectors-apollo.png
../../run render ensemble --events 1000000 --map b-over-a -o ensemble.png
../../run study dpsi -n 2000000 --width 900 --height 460 --plot dpsi.png
../../run study nll --observable all -n 100000 --plot nll.png
../../run study spin -n 2000000 --plot spin.png
../../run render matching --right-map weights --depth 5 -o matching.png
../../run study subtraction --width 760 --height 520 --plot projectors.png
../../run study subtraction --scheme sectors --width 760 --height 520 --plot subtraction-sectors.png
