#!/bin/sh
# Prints Basalt's licence, and those of everything that is linked into it.
set -eu

show() {
	printf '\n======== %s\n\n' "$1"
	cat "$2"
}

cat LICENSE
printf '\nBasalt is built with the following, each under its own licence.\n'
printf 'It also loads SDL2 (zlib licence), which is installed separately.\n'
# Not every packaged Go keeps its licence file. That of x/sys is the same.
show "Go $(go env GOVERSION)" "$(go list -m -f '{{.Dir}}' golang.org/x/sys)/LICENSE"

go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' ./cmd/basalt | sort -u |
	while read -r module version dir; do
		found=false
		for file in "$dir"/LICEN[CS]E* "$dir"/*-LICENSE "$dir"/COPYING* "$dir"/NOTICE*; do
			[ -f "$file" ] || continue
			show "$module $version: ${file##*/}" "$file"
			found=true
		done
		if ! $found; then
			echo "$module has no licence file" >&2
			exit 1
		fi
		# What a module carries inside it may have terms of its own.
		case $module in
		*/bitmapfont/*)
			sed -n '/^## Sources/,$p' "$dir/README.md" | show "the fonts in $module" -
			show "the SIL Open Font License, for those that use it" packaging/OFL-1.1.txt
			;;
		*/malgo) sed -n '/^This software is available as a choice/,/^\*\//p' "$dir/miniaudio.h" | show "miniaudio, in $module" - ;;
		golang.org/x/image) show "the Go fonts, in $module" "$dir/font/gofont/ttfs/README" ;;
		esac
	done
