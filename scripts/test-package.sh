#!/usr/bin/env bash
# Installs from a fresh clone, from the archive and from the .deb, and tries each away from the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."

version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
package=dist/maoa-planner_${version}_$(dpkg --print-architecture)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

try() (
	prefix=$1 entry=$1/share/applications/org.maoa.planner.desktop
	diff -r docs "$prefix/share/doc/maoa-planner/docs"
	diff README.md "$prefix/share/doc/maoa-planner/README.md"
	"$prefix/bin/maoa" --version | grep -x "MAOA Planner $version"
	mkdir -p "$work/elsewhere" && cd "$work/elsewhere" && rm -f ./*
	export HOME=$work/elsewhere XDG_CONFIG_HOME=$work/elsewhere/.config XDG_DATA_DIRS=$prefix/share
	cp "$prefix/share/maoa-planner/examples/building.maoa" plan.maoa
	"$prefix/bin/maoa" solve plan.maoa --schedules 5000 --output plan.pdf | grep 'shorter than simple levelling'
	pdftotext plan.pdf - | grep 'Village hall' >/dev/null
	desktop-file-validate "$entry"
	test -s "$prefix/share/icons/hicolor/256x256/apps/org.maoa.planner.png"
	grep -q 'SIL OPEN FONT LICENSE' "$prefix/share/doc/maoa-planner/NOTICES.txt"
	gio info -a standard::content-type plan.maoa | grep application/x-maoa-project
	printf 'ERMHDR\t20.12\n' >plan.xer
	gio info -a standard::content-type plan.xer | grep application/x-primavera-xer
	gio mime application/vnd.ms-project | grep org.maoa.planner
	# Opening the file as a desktop does must bring up its window.
	xvfb-run -a bash -ec 'gio open plan.maoa; window=$(timeout 30 xdotool search --sync --name "^plan.maoa"); kill "$(xdotool getwindowpid "$window")"'
	echo "ok: $prefix"
)

git clone -q . "$work/clone"
make -s -C "$work/clone" install PREFIX="$work/from source"
rm -rf "$work/clone"
try "$work/from source"

tar -xf "$package.tar.xz" -C "$work"
make -s -C "$work/maoa-planner" install PREFIX="$work/from-archive" 2>/dev/null
try "$work/from-archive"
make -s -C "$work/maoa-planner" uninstall PREFIX="$work/from-archive" 2>/dev/null
test ! -e "$work/from-archive/bin/maoa"

# The .deb is unpacked rather than installed, so that this needs no root. dpkg's triggers do these steps.
dpkg-deb --field "$package.deb" Depends | grep libgtk-3
dpkg-deb --extract "$package.deb" "$work/from-deb"
sed -i "s|/usr/bin|$work/from-deb/usr/bin|" "$work/from-deb/usr/share/applications/org.maoa.planner.desktop"
update-mime-database "$work/from-deb/usr/share/mime" 2>/dev/null
update-desktop-database "$work/from-deb/usr/share/applications"
try "$work/from-deb/usr"
