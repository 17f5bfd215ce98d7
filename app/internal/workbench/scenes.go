package workbench

import (
	"sync"

	"maoa/widgets/chart"
)

func (b *Workbench) renewScenes() {
	b.levelled = sync.OnceValue(b.doc.Scene)
	b.unlevelled = sync.OnceValue(b.doc.UnlevelledScene)
}

// Scene returns what the Gantt chart shows: Levelled or, while resources are ignored, Unlevelled.
func (b *Workbench) Scene() *chart.Scene {
	if b.ignoresResources {
		return b.Unlevelled()
	}
	return b.Levelled()
}

// Levelled returns the document's own schedule as a scene.
func (b *Workbench) Levelled() *chart.Scene { return b.levelled() }

// Unlevelled returns the plan as it would be with unlimited resources.
func (b *Workbench) Unlevelled() *chart.Scene { return b.unlevelled() }

// IgnoresResources reports which of the two Scene returns.
func (b *Workbench) IgnoresResources() bool { return b.ignoresResources }

// IgnoreResources chooses which of the two Scene returns. The document stays as it is.
func (b *Workbench) IgnoreResources(ignore bool) {
	if ignore == b.ignoresResources {
		return
	}
	b.ignoresResources = ignore
	b.setSelection(b.selection)
	b.refilter()
	b.revealSelection()
	b.publish(IgnoringChanged | SceneChanged | SelectionChanged)
}
