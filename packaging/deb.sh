#!/usr/bin/env bash
# deb.sh BUILD FOLDER: packs a build whose prefix is /usr into FOLDER, and prints the package's path.
set -euo pipefail

build=$(cd "$1" && pwd)
folder=$(cd "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
umask 022
cd "$work"

meson install -C "$build" --no-rebuild --quiet --strip --destdir "$work/root" >&2
gzip -9n root/usr/share/man/man1/showerscope.1
cp root/usr/share/doc/showerscope/{LICENSE,copyright}

# dpkg-shlibdeps wants to be in a source package.
mkdir debian root/DEBIAN
touch debian/control
needs=$(dpkg-shlibdeps -O root/usr/bin/showerscope root/usr/lib/*/libshowerscope.so.0)
version=$(root/usr/bin/showerscope --version)
version=${version##* }
architecture=$(dpkg --print-architecture)

echo "activate-noawait ldconfig" >root/DEBIAN/triggers
cat >root/DEBIAN/control <<END
Package: showerscope
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The Showerscope project}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk root/usr | cut -f1)
Depends: ${needs#*=}, fonts-inter, librsvg2-common
Suggests: ffmpeg
Section: science
Priority: optional
Description: interactive parton-shower explorer
 Watch a parton shower grow one branching at a time, in a window or a browser,
 and see what recoil and sectors do to it. It comes with lessons, a presenter
 mode and a C library.
 .
 It is an independent implementation of published algorithms, not Pythia's
 Apollo or Vincia.
END

package=showerscope_${version}_$architecture.deb
dpkg-deb --root-owner-group --build root "$package" >/dev/null
mv "$package" "$folder/"
echo "$folder/$package"
