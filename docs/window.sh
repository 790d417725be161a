#!/usr/bin/env bash
# Records the README's moving picture from the real window. It needs Xvfb, xdotool and ffmpeg.
set -euo pipefail
if [[ -z ${RECORDING-} ]]; then
    RECORDING=1 exec xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' "$0"
fi
cd "$(dirname "$0")/images"

# click X Y SECONDS
click() { xdotool mousemove "$1" "$2" sleep 0.3 click 1 mousemove 200 27 sleep "$3"; }

../../run --version >/dev/null
GSK_RENDERER=cairo ../../run gui --event 507 &
trap 'kill %1' EXIT
sleep 3
xdotool key Home Right mousemove 1240 112 click 1 mousemove 200 27 sleep 1

ffmpeg -loglevel error -y -f x11grab -draw_mouse 0 -framerate 12 -t 13 -video_size 1280x720 -i "$DISPLAY" -vf \
    'mpdecimate,split[a][b];[a]palettegen=128[p];[b][p]paletteuse=dither=none:diff_mode=rectangle' \
    -fps_mode vfr -final_delay 350 window.gif &
sleep 0.7
click 128 550 1  # the next step
click 387 27 4   # Compare
click 1050 550 3 # two planes
click 850 550 0  # overlaid
wait $!
