#!/usr/bin/env bash
# Builds for Windows with mingw-w64, and makes dist/maoa-planner_VERSION_windows_amd64.zip of dist/windows.
set -euo pipefail
cd "$(dirname "$0")/.."

mingw=x86_64-w64-mingw32
export CGO_ENABLED=1 GOOS=windows GOARCH=amd64 CC=$mingw-gcc
version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
folder=dist/windows
archive=$PWD/dist/maoa-planner_${version}_windows_amd64.zip
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
rm -rf "$folder" "$archive"
mkdir -p "$folder"

$mingw-windres -DVERSION="$version" -DVERSION_NUMBERS="${version//./,},0" \
	scripts/windows/resources.rc "$work/resources.o"
link="-s -w -linkmode=external -extldflags=$work/resources.o"
# On Windows a program either opens a console or cannot print to one, so there are two.
go build -ldflags "$link" -o "$folder/maoa.exe" .
go build -ldflags "$link -H=windowsgui" -o "$folder/MAOA Planner.exe" .

# Some builds of mingw-w64 link to libraries of their own, which a planner's machine lacks.
foreign=$($mingw-objdump -p "$folder"/*.exe | sed -n 's/.*DLL Name: //p' |
	grep -viE '^(gdi32|kernel32|msvcrt|opengl32|shell32|user32|api-ms-win-crt-.*)\.dll$' || true)
if [ -n "$foreign" ]; then
	echo "package-windows.sh: the programs need libraries that Windows may lack: $foreign" >&2
	exit 1
fi

scripts/notices.sh >"$folder/NOTICES.txt"
cp scripts/windows/{README.txt,file-types.cmd} "$folder"
install -D -m 644 -t "$folder/examples" assets/examples/*.maoa
install -D -m 644 -t "$folder/manual" README.md
cp -R docs "$folder/manual"

ln -s "$PWD/$folder" "$work/MAOA Planner"
(cd "$work" && zip -qr "$archive" "MAOA Planner")
ls "$archive"
