#!/usr/bin/env bash
# Installs the last commit in three ways, from a clone and into a temporary folder, and uses each.
set -euo pipefail
[[ ${IS_UNDER_XVFB-} ]] || IS_UNDER_XVFB=1 exec xvfb-run --auto-servernum "$0"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone -q "file://$(git -C "$(dirname "$0")" rev-parse --show-toplevel)" "$work/clone"
cd "$work"

# use PROGRAM COMMAND: it showers events and serves its page; with "gui" it also has a window.
use() {
    "$1" generate -n 100 | grep -c '<event>' | grep -qx 100
    "$1" "$2" --port 0 >address 2>log &
    until [[ -s address ]]; do kill -0 $! && sleep 0.1; done
    node -e 'fetch(process.argv[1]).then((r) => r.text()).then(console.log)' "$(cat address)" |
        grep -c '<title>Showerscope' >/dev/null
    [[ $2 != gui ]] || timeout 30 xdotool search --sync --onlyvisible --name Showerscope >/dev/null
    sleep 1
    kill $!
    wait $!
    rm address
}

# install FOLDER [MESON OPTION]...
install() {
    meson setup --prefix "$work/$1" "${@:2}" "clone/build/$1" clone >log
    meson install -C "clone/build/$1" >log
}

dpkg-deb --extract "$(clone/run deb)" deb
install full
install plain -Dgui=disabled
rm -rf clone

use deb/usr/bin/showerscope gui
echo "The .deb opens the window, serves and showers."
use full/bin/showerscope gui
echo "So does meson install."
use plain/bin/showerscope serve
[[ $(ldd plain/bin/showerscope) != *libgtk* ]]
echo "Without GTK it serves and showers."
