#!/usr/bin/env bash
# Takes the manual's screenshots and the README's moving picture from the real window. It needs Xvfb, xdotool and ffmpeg.
set -euo pipefail
if [[ -z ${RECORDING-} ]]; then
    RECORDING=1 exec xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' "$0"
fi
cd "$(dirname "$0")/images"
frames=$(mktemp -d) count=0
trap 'kill %1; rm -r "$frames"' EXIT

# grab FILE [1 to draw the pointer]
grab() { ffmpeg -loglevel error -y -f x11grab -draw_mouse "${2-0}" -video_size 1280x720 -i "$DISPLAY" -frames:v 1 "$1"; }

# frame [REPEATS]
frame() {
    sleep 0.25
    grab "$frames/now.png" 1
    for _ in $(seq "${1-1}"); do cp "$frames/now.png" "$frames/$((count++)).png"; done
}

# glide X1 Y1 X2 Y2 FRAMES
glide() {
    for n in $(seq "$5"); do
        xdotool mousemove $(($1 + ($3 - $1) * n / $5)) $(($2 + ($4 - $2) * n / $5))
        frame
    done
}

../../run --version >/dev/null
GSK_RENDERER=cairo ../../run gui &
window=$(xdotool search --sync --onlyvisible --name Showerscope | head -1)
xdotool sleep 2 windowfocus "$window" mousemove 200 27 sleep 1
grab first.png

xdotool key 2 sleep 2 mousemove 290 248
frame 12
xdotool mousedown 1
glide 290 248 262 268 6
glide 262 268 256 300 6
glide 256 300 280 340 8
frame 8
glide 280 340 256 300 6
glide 256 300 262 268 5
glide 262 268 290 248 6
xdotool mouseup 1
ffmpeg -loglevel error -y -framerate 8 -i "$frames/%d.png" -vf \
    'mpdecimate,split[a][b];[a]palettegen=128[p];[b][p]paletteuse=dither=none:diff_mode=rectangle' \
    -fps_mode vfr -final_delay 100 window.gif

# The lesson on recoil, in presenter mode.
xdotool mousemove 810 27 click 1 sleep 1 mousemove 790 239 sleep 0.5 click 1 sleep 3 key F5 sleep 1 key Next sleep 1 key Next sleep 1 key Next sleep 1 mousemove 200 5 sleep 1
grab presenter.png
