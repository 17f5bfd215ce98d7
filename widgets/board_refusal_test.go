package widgets

import (
	"bytes"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

func TestACellsRefusalIsHiddenBehindADialog(t *testing.T) {
	test.NewTempApp(t)
	b := NewBoard()
	b.Open(charttest.Scene(t, charttest.Plan("Anna", "Dig|3d||Anna")))
	window := test.NewTempWindow(t, b)
	window.Resize(fyne.NewSize(900, 400))
	painted := func(problem string) []byte {
		var raster draw.Raster
		frame := raster.Begin(900, 400, 1)
		b.editor.problem = problem
		b.paint(&raster)
		return frame.Pix
	}
	if bytes.Equal(painted(""), painted("That is no name.")) {
		t.Error("the refusal is not drawn")
	}
	widget.ShowModalPopUp(widget.NewLabel("Did you mean Anna?"), window.Canvas())
	if !bytes.Equal(painted(""), painted("That is no name.")) {
		t.Error("the refusal is drawn behind the dialog")
	}
}
