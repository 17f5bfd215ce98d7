#!/usr/bin/env bash
# Prints the licences of everything that is built into the program.
set -euo pipefail
cd "$(dirname "$0")/.."

notice() {
	printf '\n\n======== %s ========\n\n' "$1"
	cat "$2"
}

echo "MAOA Planner includes the following work of others."
notice "Noto Sans" assets/fonts/LICENSE.txt
for licence in "$(go env GOROOT)/LICENSE" /usr/share/doc/golang-go/copyright; do
	[ ! -f "$licence" ] || { notice Go "$licence" && break; }
done
go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' . | sort -u | while read -r module folder; do
	# Deeper files cover the fonts, icons and C code that a module bundles.
	files=$(find "$folder" -type f -iregex '.*/\(licen[cs]e\|copying\|notice\|unlicense\)[^/]*' -not -name '*.go' -not -path '*/testdata/*' -not -path '*/cmd/*' | sort)
	[ -n "$files" ] || { echo "notices.sh: $module has no licence file" >&2 && exit 1; }
	while read -r file; do
		notice "$module${file#"$folder"}" "$file"
	done <<<"$files"
done
