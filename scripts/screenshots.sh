#!/usr/bin/env bash
# Retakes the pictures in docs/images from the real window, on a virtual display.
set -euo pipefail
cd "$(dirname "$0")/.."
[ -n "${ON_VIRTUAL_DISPLAY:-}" ] || ON_VIRTUAL_DISPLAY=1 exec xvfb-run -a -s '-screen 0 1440x900x24' "$0"

home=$(mktemp -d)
openbox >/dev/null 2>&1 &
manager=$! program=
trap 'kill -KILL $program 2>/dev/null || true; kill $manager; rm -rf "$home"' EXIT
mkdir -p docs/images
sleep 1

# open THEME HEIGHT EXAMPLE
open() {
	[ -z "$program" ] || { kill -KILL "$program" && sleep 1; } # until its window has gone
	rm -rf "${home:?}"/*
	mkdir -p "$home/fyne/org.maoa.planner"
	echo "{\"appearance\":\"$1\",\"width\":1360,\"height\":$2}" >"$home/fyne/org.maoa.planner/preferences.json"
	XDG_CONFIG_HOME=$home FYNE_SCALE=1 ./maoa "assets/examples/$3.maoa" &
	program=$!
	disown
	window=$(xdotool search --sync --name "$3.maoa")
	sleep 1
}
keys() { xdotool key --delay 200 "$@" && sleep 1; }
shoot() { import -window "$window" -strip "PNG24:docs/images/$1.png"; }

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

open Dark 720 building
keys ctrl+r ctrl+f
xdotool type "Lay drains"
keys Escape ctrl+i Escape
shoot why-here

open Light 560 plant-shutdown
keys ctrl+b ctrl+3 ctrl+0
shoot network

open Light 660 plant-shutdown
keys ctrl+b ctrl+5 space
sleep 5
shoot what-if
