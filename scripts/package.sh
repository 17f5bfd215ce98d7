#!/usr/bin/env bash
# Makes dist/maoa-planner_VERSION_ARCH.deb and .tar.xz from the built program.
set -euo pipefail
cd "$(dirname "$0")/.."
umask 022

version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml) architecture=$(dpkg --print-architecture)
name=$PWD/dist/maoa-planner_${version}_$architecture work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist

scripts/install.sh /usr "$work/deb"
strip "$work/deb/usr/bin/maoa"
mkdir -p "$work/deb/DEBIAN" "$work/debian"
touch "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O deb/usr/bin/maoa | sed 's/^shlibs:Depends=//')
cat >"$work/deb/DEBIAN/control" <<CONTROL
Package: maoa-planner
Version: $version
Architecture: $architecture
Maintainer: $(git log -1 --format='%an <%ae>' 2>/dev/null || echo 'MAOA Planner maintainers')
Installed-Size: $(du -sk "$work/deb/usr" | cut -f1)
Depends: $libraries, libxcursor1, libxi6, libxinerama1, libxrandr2
Recommends: fonts-noto-core, shared-mime-info, xdg-utils
Section: misc
Priority: optional
Description: project planner that levels people and machines
 Finds the shortest schedule that a project's resources allow, and shows it
 as a Gantt chart with resource histograms. Opens spreadsheets, Primavera P6
 (.xer, XML), MS Project (.mpp, XML) and GanttProject files.
CONTROL
dpkg-deb --root-owner-group --build "$work/deb" "$name.deb"

# Fyne's tool rewrites FyneApp.toml, so it gets a copy. Its archive has no place for a file type,
# examples or notices, so those are added, with a Makefile that installs them too.
[ -x .tools/fyne ] || GOBIN=$PWD/.tools go install fyne.io/tools/cmd/fyne@v1.7.4
mkdir -p "$work/source" "$work/archive"
cp -R FyneApp.toml assets go.mod main.go maoa "$work/source"
(cd "$work/source" && "$OLDPWD/.tools/fyne" package --os linux --executable maoa)
tar -xf "$work/source"/*.tar.xz -C "$work/archive"
root=$(dirname "$(find "$work/archive" -name Makefile)")
scripts/install.sh /usr/local "$root"
strip "$root/usr/local/bin/maoa"
cp scripts/linux/archive.mk "$root/Makefile"
tar -cJf "$name.tar.xz" --owner=0 --group=0 -C "$root" --transform 's|^\.|maoa-planner|' .
ls "$name".*
