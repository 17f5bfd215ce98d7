package cli

import (
	"encoding/json"
	"testing"
)

func TestALevelOfEffortIsNotCriticalInJSON(t *testing.T) {
	const plan = "ID,Name,Duration,Predecessors,Level of effort\n1,Dig,2d,,\n2,Supervise,2d,1SS;1FF,Yes\n"
	inFolder(t, map[string]string{"plan.csv": plan})
	var out solveJSON
	if err := json.Unmarshal([]byte(succeed(t, "solve plan.csv --json --schedules 10")), &out); err != nil {
		t.Fatal(err)
	}
	if dig, supervise := out.Activities[0], out.Activities[1]; !dig.Critical || supervise.Critical {
		t.Errorf("got %+v and %+v, want only the first critical", dig, supervise)
	}
}
