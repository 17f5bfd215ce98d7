package calendardialog

import (
	"errors"
	"fmt"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// try makes the edit of a dialog that was opened on a plan, and returns a refusal that is short enough to show.
func try(bench *workbench.Workbench, plan *project.Project, label string, edit workbench.Edit) error {
	// A file that was being read may have been opened meanwhile.
	if bench.Document().Project != plan {
		return errors.New("the plan has been replaced since this dialog opened")
	}
	err := bench.Try(label, edit)
	if err == nil {
		return nil
	}
	bench.Dismiss() // an offer of more capacity would lie behind the dialog
	var faults project.Faults
	if errors.As(err, &faults) && len(faults) > 1 {
		return fmt.Errorf("%w (%s)", faults[:1], document.Count(len(faults)-1, "more problem", "more problems"))
	}
	return err
}
