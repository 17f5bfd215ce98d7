package app

import (
	"encoding/json"
	"reflect"
	"slices"

	"maoa/app/internal/workbench"
)

// mostViews is how many plans' views are remembered. The one changed longest ago makes way.
const mostViews = 50

type rememberedView struct {
	Path string         `json:"path"`
	View workbench.View `json:"view"`
}

// views returns the latest first. What cannot be read counts as none, since a view is soon chosen again.
func (p preferences) views() (views []rememberedView) {
	if json.Unmarshal([]byte(p.store.String("views")), &views) != nil {
		return nil
	}
	return views
}

// Recall implements workbench.ViewStore.
func (p preferences) Recall(path string) workbench.View {
	for _, remembered := range p.views() {
		if remembered.Path == path {
			return remembered.View
		}
	}
	return workbench.View{}
}

// Remember implements workbench.ViewStore.
func (p preferences) Remember(path string, view workbench.View) {
	views := slices.DeleteFunc(p.views(), func(v rememberedView) bool { return v.Path == path })
	if !reflect.DeepEqual(view, workbench.View{}) {
		views = slices.Insert(views, 0, rememberedView{path, view})
	}
	if text, err := json.Marshal(views[:min(len(views), mostViews)]); err == nil {
		p.store.SetString("views", string(text))
	}
}
