#!/usr/bin/env bash
# Installs the Debian or Ubuntu packages that some tasks need and that are missing.
# Usage: deps.sh build|test|package|windows|screenshots...
set -euo pipefail

command -v apt-get >/dev/null || exit 0 # elsewhere, the README says what is needed

wanted=()
for task in "$@"; do
	case $task in
	build) wanted+=(gcc libc6-dev pkg-config libgl1-mesa-dev libgl1-mesa-dri xorg-dev libgtk-3-dev) ;;
	test) wanted+=(xvfb openbox xdotool poppler-utils) ;;
	package) wanted+=(dpkg-dev xz-utils desktop-file-utils shared-mime-info libglib2.0-bin xauth) ;;
	windows) wanted+=(gcc-mingw-w64-x86-64 zip) ;;
	screenshots) wanted+=(imagemagick xauth poppler-utils) ;;
	*) echo "deps.sh: unknown task $task" >&2 && exit 2 ;;
	esac
done
command -v go >/dev/null || wanted+=(golang-go ca-certificates)

missing=()
for package in "${wanted[@]}"; do
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
	echo "Installing system packages: ${missing[*]}"
	as_root=(env DEBIAN_FRONTEND=noninteractive)
	[ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
	"${as_root[@]}" apt-get update -qq
	"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# From 1.21 on, Go fetches the version that go.mod names.
if [ "$(go env GOVERSION | sed -E 's/^go1\.([0-9]+).*/\1/')" -lt 21 ]; then
	echo "$(go version) is too old. Install Go 1.26 or later from https://go.dev/dl" >&2
	exit 1
fi
