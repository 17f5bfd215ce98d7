#!/usr/bin/env bash
# Installs the built program with its examples, manual, icon, menu entry and file type, or removes them.
# Usage: install.sh PREFIX [DESTDIR [remove]]
set -euo pipefail
cd "$(dirname "$0")/.."

prefix=$(realpath -ms "${1/#\~/$HOME}") destdir=${2:-}
share=$destdir$prefix/share id=org.maoa.planner
program=$destdir$prefix/bin/maoa entry=$share/applications/$id.desktop type=$share/mime/packages/$id.xml
icon=$share/icons/hicolor/256x256/apps/$id.png manual=$share/doc/maoa-planner

if [ "${3:-}" = remove ]; then
	rm -rf "$program" "$entry" "$type" "$icon" "$share/maoa-planner" "$manual"
else
	install -D -m 755 maoa "$program"
	install -D -m 644 assets/icon.png "$icon"
	install -D -m 644 scripts/linux/$id.xml "$type"
	template=$(<scripts/linux/$id.desktop)
	printf '%s\n' "${template/@PROGRAM@/"$prefix/bin/maoa"}" | install -D -m 644 /dev/stdin "$entry"
	install -D -m 644 -t "$share/maoa-planner/examples" assets/examples/*.maoa
	install -D -m 644 -t "$manual" README.md
	install -D -m 644 -t "$manual/docs" docs/*.md
	install -D -m 644 -t "$manual/docs/images" docs/images/*.png
	scripts/notices.sh | install -m 644 /dev/stdin "$manual/NOTICES.txt"
fi

# In a staging folder, the package manager does this later.
if [ -z "$destdir" ]; then
	! command -v update-mime-database >/dev/null || XDG_DATA_DIRS=$share update-mime-database "$share/mime"
	! command -v update-desktop-database >/dev/null || update-desktop-database "$share/applications"
fi
