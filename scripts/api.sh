#!/usr/bin/env bash
# Checks the exported Go names against those of every release in scripts/releases, or records a release's.
# The releases are stored, so that the check needs no Git history.
# Usage: api.sh APIDIFF [record]
set -euo pipefail
cd "$(dirname "$0")/.."

apidiff=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# apidiff compares a type from another package by its name alone, so it would miss a change inside the internal
# types that public packages hand out. They are listed here, and compared like the public ones.
handed_out='storage/internal/(report|table)\.(\(\*)?(Stated|Row|Layout|Field|DateOrder)'

record() {
	local version release
	version=$(sed -n 's/^const Version = "\(.*\)"$/\1/p' app/cli/cli.go)
	release=scripts/releases/${version:?app/cli/cli.go has no Version}.api
	if [ -e "$release" ]; then
		echo "$release is already recorded" >&2
		exit 1
	fi
	# -trimpath keeps folder names out of the file. The tag ci saves compiling the OpenGL driver again.
	GOFLAGS="-trimpath -tags=ci" "$apidiff" -m -w "$scratch/api" maoa
	mv "$scratch/api" "$release"
}

# compare prints what is incompatible. apidiff succeeds whatever it finds, and names each package that it skips.
compare() {
	if ! "$apidiff" -m -incompatible "$@" "$scratch/api" 2>"$scratch/log"; then
		cat "$scratch/log" >&2
		return 1
	fi
}

check() {
	local release broken status=0
	"$apidiff" -m -w "$scratch/api" maoa
	for release in scripts/releases/*.api; do
		compare "$release" >"$scratch/changes"
		# Every release changes the value of Version, which breaks no one.
		grep -v '^- ./app/cli.Version: value changed' "$scratch/changes" >"$scratch/public" || true
		compare -allow-internal "$release" >"$scratch/all"
		broken=$(cat "$scratch/public" && grep -E "^- [^ ]*($handed_out)\b" "$scratch/all" || true)
		if [ -n "$broken" ]; then
			printf 'These changes break code written for %s:\n%s\n' "$(basename "$release" .api)" "$broken" >&2
			status=1
		fi
	done
	return $status
}

case ${2:-check} in
check) check ;;
record) record ;;
*) echo "api.sh: unknown task $2" >&2 && exit 2 ;;
esac
