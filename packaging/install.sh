#!/bin/sh
# Installs bin/basalt and all that goes with it under a prefix, or removes them.
#
#   packaging/install.sh [--remove] PREFIX
set -eu
umask 022

remove=false
if [ "$1" = --remove ]; then
	remove=true
	shift
fi
prefix=$1

# put PATH COMMAND... makes a file of what the command prints.
put() {
	path=$prefix/$1
	shift
	rm -f "$path" # first, since a program cannot be overwritten while it runs
	$remove && return
	mkdir -p "$(dirname "$path")"
	"$@" >"$path"
}

put bin/basalt cat bin/basalt
$remove || chmod 755 "$prefix/bin/basalt"
put share/man/man1/basalt.1 bin/basalt man
put share/applications/basalt.desktop cat packaging/basalt.desktop
put share/icons/hicolor/scalable/apps/basalt.svg cat packaging/basalt.svg
put share/mime/packages/basalt.xml cat packaging/basalt-mime.xml
put share/bash-completion/completions/basalt bin/basalt completion bash
put share/zsh/site-functions/_basalt bin/basalt completion zsh
put share/fish/vendor_completions.d/basalt.fish bin/basalt completion fish

rm -rf "$prefix/share/doc/basalt"
if ! $remove; then
	put share/doc/basalt/copyright packaging/licences.sh
	cp -R README.md docs "$prefix/share/doc/basalt"
fi

# A staged tree must not carry these caches: whatever installs it rebuilds them.
if [ -z "${DESTDIR:-}" ]; then
	update-mime-database "$prefix/share/mime" >/dev/null 2>&1 || true
	update-desktop-database "$prefix/share/applications" >/dev/null 2>&1 || true
fi
