#!/usr/bin/env bash
# Retakes the pictures in docs/images from the real window, on a virtual display.
set -euo pipefail
cd "$(dirname "$0")/.."
[ -n "${ON_VIRTUAL_DISPLAY:-}" ] || ON_VIRTUAL_DISPLAY=1 exec xvfb-run -a -s '-screen 0 1440x900x24' "$0"

home=$(mktemp -d) scratch=$(mktemp -d)
openbox >/dev/null 2>&1 &
manager=$! program=
trap 'kill -KILL $program 2>/dev/null || true; kill $manager; rm -rf "$home" "$scratch"' EXIT
mkdir -p docs/images
sleep 1

# open THEME HEIGHT FILE, where a bare name is an example
open() {
	[ -z "$program" ] || { kill -KILL "$program" && sleep 1; } # until its window has gone
	rm -rf "${home:?}"/*
	mkdir -p "$home/fyne/org.maoa.planner"
	echo "{\"appearance\":\"$1\",\"width\":1360,\"height\":$2}" >"$home/fyne/org.maoa.planner/preferences.json"
	local file=$3
	[ -f "$file" ] || file=assets/examples/$3.maoa
	XDG_CONFIG_HOME=$home FYNE_SCALE=1 ./maoa "$file" &
	program=$!
	disown
	window=$(xdotool search --sync --onlyvisible --name "MAOA Planner")
	sleep 2
}
keys() { xdotool key --delay 200 "$@" && sleep 1; }
shoot() { import -window "$window" -strip "PNG24:docs/images/$1.png"; }
click() { xdotool mousemove --window "$window" "$1" "$2" sleep 0.3 click 1 && sleep 1; }
# page PDF NAME
page() { pdftoppm -png -r 80 -singlefile "$1" "docs/images/$2"; }

open Light 840 building
keys ctrl+r
sleep 2
shoot gantt
keys ctrl+comma Tab Right
shoot calendar

open Light 700 building
keys ctrl+r
sleep 2
for _ in 1 2 3; do keys ctrl+shift+p Return; done
shoot progress
keys ctrl+b ctrl+shift+o Down Down Down Down Down Return
shoot costs

open Dark 720 building
keys ctrl+r ctrl+f
xdotool type "Lay drains"
keys Escape ctrl+i Escape
shoot why-here

open Light 560 plant-shutdown
keys ctrl+b ctrl+3
shoot network

open Light 660 plant-shutdown
keys ctrl+b ctrl+5 space
sleep 5
shoot what-if

open Light 600 building
keys ctrl+r
sleep 2
keys ctrl+b ctrl+4
shoot resources
keys ctrl+1 ctrl+shift+f Down Down Return
shoot critical
keys ctrl+shift+w ctrl+shift+e Return
sleep 3
shoot smoothing

open Light 700 building
keys ctrl+r
sleep 2
keys ctrl+b ctrl+6
sleep 2
shoot risk

open Light 600 software-release
keys ctrl+r
sleep 2
keys ctrl+b ctrl+2
shoot team

open Light 720 plant-shutdown
keys ctrl+r
sleep 2
keys ctrl+f
xdotool type "Renew bearings"
keys Escape ctrl+i Escape
shoot ways

open Light 720 building
keys ctrl+r
sleep 2
keys ctrl+b ctrl+5
click 1133 222
sleep 12
shoot trade-offs

open Light 600 app/testdata/harbour-works.xer
keys Return Escape ctrl+shift+c
shoot capacities

cat >"$scratch/Umzug.csv" <<'END'
Umzug ins neue Büro
Nr.;Vorgang;Dauer (Tage);Vorgänger;Zuständig;Kosten
1;Räume ausmessen;2;;Hausmeister;
2;Möbel bestellen;10;1;Einkauf;12.400,00 €
3;Netzwerk verlegen;4;1;IT;3.150,50 €
4;Umziehen;2;2,3;Hausmeister;1.800,00 €
END
open Light 600 "$scratch/Umzug.csv"
keys Escape
shoot spreadsheet

./maoa solve assets/examples/software-release.maoa --schedules 5000 --team --output "$scratch/sheets.pdf" >/dev/null
page "$scratch/sheets.pdf" sheet
