#!/bin/sh
# Makes sure that Basalt can be built: Go, a C compiler, pkg-config and SDL2's headers.
set -eu

have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
	echo "+ $*"
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_sdl() {
	echo "Basalt's window needs SDL2's headers, pkg-config and a C compiler. Installing them."
	if have apt-get; then
		as_root apt-get update -qq || echo "Some package lists could not be updated. Trying with the others."
		as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends libsdl2-dev pkg-config gcc libc6-dev
	elif have dnf; then
		as_root dnf install -y SDL2-devel pkgconf-pkg-config gcc
	elif have pacman; then
		as_root pacman -S --needed --noconfirm sdl2 pkgconf gcc
	elif have brew; then
		echo "+ brew install sdl2 pkg-config"
		brew install sdl2 pkg-config
	else
		echo "There is no apt-get, dnf, pacman or brew here. Install them yourself," >&2
		echo "or build without the window: CGO_ENABLED=0 make build" >&2
		exit 1
	fi
}

if ! have go; then
	echo "Basalt is written in Go. Install Go 1.26 or later from https://go.dev/dl/ and try again." >&2
	exit 1
fi
[ "${CGO_ENABLED:-1}" != 0 ] || exit 0
if ! { have "${CC:-cc}" && have pkg-config && pkg-config --exists sdl2; }; then
	install_sdl
fi
[ -e bin/basalt ] || echo "The first build compiles the SDL2 bindings and SQLite, which takes a few minutes. Later ones take seconds."
