#!/bin/sh
# Packs bin/basalt into dist/: a tarball, and a .deb where Debian's tools exist.
set -eu
umask 022

version=$(bin/basalt --version | cut -d' ' -f2)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist

stage() {
	DESTDIR=$work packaging/install.sh "$1"
	strip "$1/bin/basalt"
}

name=basalt-$version-$(go env GOOS)-$(go env GOARCH)
stage "$work/$name"
tar -C "$work" --owner=0 --group=0 -czf "dist/$name.tar.gz" "$name"
echo "dist/$name.tar.gz"

if ! command -v dpkg-shlibdeps >/dev/null; then
	echo "No .deb was made: that needs the package dpkg-dev."
	exit
fi

deb=$work/deb
stage "$deb/usr"
gzip -9n "$deb/usr/share/man/man1/basalt.1"
mv "$deb/usr/share/zsh/site-functions" "$deb/usr/share/zsh/vendor-completions"

# dpkg-shlibdeps finds the library packages that the program needs, but only from a source tree.
mkdir "$work/debian" "$deb/DEBIAN"
touch "$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O deb/usr/bin/basalt 2>/dev/null | sed 's/^shlibs:Depends=//')
architecture=$(dpkg --print-architecture)

cat >"$deb/DEBIAN/control" <<CONTROL
Package: basalt
Version: $version
Architecture: $architecture
Maintainer: The Basalt authors
Installed-Size: $(du -sk "$deb/usr" | cut -f1)
Depends: $depends
Suggests: espeak-ng
Section: education
Priority: optional
Description: fantasy computer that boots into BASIC
 Basalt is a retro computer in a window, with graphics, sound, an editor and a
 debugger. It runs programs in six dialects of BASIC. Programs travel as
 cartridges, and any run can be recorded and replayed exactly.
CONTROL
(cd "$deb" && find usr -type f -exec md5sum {} + | sort -k2 >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$deb" "dist/basalt_${version}_$architecture.deb" >/dev/null
echo "dist/basalt_${version}_$architecture.deb"
