package app

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"maoa/app/internal/workbench/workbenchtest"
	"maoa/widgets/picture"
)

func TestASheetHasTheNotesOfItsOwnActivities(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	plan := workbenchtest.Dated(threePeople())
	plan.Activities[0].Notes, plan.Activities[1].Notes = "Schlüssel\nmitbringen", "Not for Ann"
	pdf, err := picture.RenderSheets(newRig(t, plan).bench.Scene(), []string{"Ann"}, picture.Export{})
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(pdf)
	out, err := command.Output()
	text := string(out)
	if err != nil || !strings.Contains(text, "Schlüssel mitbringen") || strings.Contains(text, "Not for") {
		t.Errorf("the sheet says %q (%v)", text, err)
	}
}
