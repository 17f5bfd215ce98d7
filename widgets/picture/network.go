package picture

import (
	"math"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// RenderNetwork returns the network diagram as a PNG.
func RenderNetwork(scene *chart.Scene, title string) ([]byte, error) {
	return RenderScheduledNetwork(scene, scene, title)
}

// RenderScheduledNetwork is RenderNetwork for a scene that ignores resources, with the dates of the same plan as it
// is scheduled.
func RenderScheduledNetwork(scene, scheduled *chart.Scene, title string) ([]byte, error) {
	n := view.Network{Scene: scene, Scheduled: scheduled, Layout: view.NewLayout(scene), Palette: chart.Light(), Zoom: 1}
	size := draw.Point{X: math.Ceil(max(minWidth, n.Layout.Size.X)), Y: math.Ceil(n.Layout.Size.Y + titleHeight + pageMargin)}
	n.Area = draw.Rect{Top: titleHeight + pageMargin, Right: size.X, Bottom: size.Y}
	key := draw.Rect{Left: pageMargin, Top: pageMargin + 22, Right: min(size.X, minWidth) - pageMargin, Bottom: pageMargin + 44}
	remark := ""
	if scene.Project.HasProgress() {
		remark = "A tick marks what is finished"
	}
	return renderPNG(size, func(c draw.Canvas) {
		drawTitle(c, size, title, "", "", n.Palette)
		n.DrawKey(c, key, remark)
		n.Draw(c)
	}, "Export the Gantt chart as a PDF instead.")
}
