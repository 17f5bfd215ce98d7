package risk

import "fyne.io/fyne/v2"

// resultsLayout puts the distribution above the activities, and the dates, if there are any, beside those.
type resultsLayout struct{}

const (
	gap                                = 8
	distributionShare, activitiesShare = 0.54, 0.58
	leastTableHeight                   = 72
)

func (resultsLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(0, gap+leastTableHeight)
}

func (resultsLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	distribution, activities, dates := objects[0], objects[1], objects[2]
	height := max(distribution.MinSize().Height, float32(int(distributionShare*size.Height)))
	distribution.Resize(fyne.NewSize(size.Width, height))
	top, width := height+gap, size.Width
	if dates.Visible() {
		width = float32(int(activitiesShare * size.Width))
	}
	activities.Move(fyne.NewPos(0, top))
	activities.Resize(fyne.NewSize(width, size.Height-top))
	dates.Move(fyne.NewPos(width+gap, top))
	dates.Resize(fyne.NewSize(max(0, size.Width-width-gap), size.Height-top))
}
