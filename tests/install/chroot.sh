#!/usr/bin/env bash
# chroot.sh RELEASE: runs `./run test` on the last commit in a new minimal Debian. It needs root.
set -euo pipefail
[[ ${IS_APART-} ]] || IS_APART=1 exec unshare --mount "$0" "$@" # its mounts end with it

release=$1
root=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'umount --lazy "$work/dev" "$work/proc" || true; rm -rf --one-file-system "$work"' EXIT
chmod 755 "$work"

mirror=$(cd "$root/wasm" && python3 -c 'import sources; print(sources.mirror(sources.Path()))')
debootstrap --variant=minbase "$release" "$work" "$mirror" >/dev/null
mount --rbind /dev "$work/dev"
mount -t proc proc "$work/proc"
cp /etc/hosts "$work/etc"
git clone -q "file://$root" "$work/showerscope"

# The tests' JavaScript tools come from here, and so does Node, as Debian 11's is too old for them.
cp -r "$root/node_modules" "$work/showerscope"
touch "$work/showerscope/node_modules/.package-lock.json"
if [[ $release == bullseye ]]; then
    cp "$(command -v node)" "$work/usr/local/bin"
    ln -s /bin/false "$work/usr/local/bin/npm"
fi

inside() { chroot "$work" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/local/bin:/usr/bin:/usr/sbin:/bin:/sbin "$@"; }
inside /showerscope/run analyse -n 1000 | head -5
[[ $(inside dpkg --get-selections) != *libgtk* ]]
echo "It analyses without any GTK."
inside /showerscope/run test
inside /showerscope/run test long
[[ $release == bullseye ]] || inside /showerscope/run test site
inside pkg-config --modversion glib-2.0 gsl json-c pangocairo libmicrohttpd | xargs echo "GLib, GSL, json-c, Pango, libmicrohttpd:"
