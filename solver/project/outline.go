package project

// IsPhase reports whether the row has activities under it.
func (p *Project) IsPhase(row int) bool {
	return row+1 < len(p.Activities) && p.Activities[row+1].Level > p.Activities[row].Level
}

// IsLevelOfEffort reports whether the row is an activity that spans others.
func (p *Project) IsLevelOfEffort(row int) bool {
	return p.Activities[row].LevelOfEffort && !p.IsPhase(row)
}

// SubtreeEnd returns the first row after row that is not under it.
func (p *Project) SubtreeEnd(row int) int {
	end := row + 1
	for end < len(p.Activities) && p.Activities[end].Level > p.Activities[row].Level {
		end++
	}
	return end
}

// Parents returns each row's phase, or -1 at the top level.
func (p *Project) Parents() []int {
	parents := make([]int, len(p.Activities))
	for row := range p.Activities {
		parent := row - 1
		for parent >= 0 && p.Activities[parent].Level >= p.Activities[row].Level {
			parent = parents[parent]
		}
		parents[row] = parent
	}
	return parents
}

// NormaliseLevels closes gaps in the outline, keeping each row under the same phase.
func (p *Project) NormaliseLevels() {
	for row, parent := range p.Parents() {
		p.Activities[row].Level = 0
		if parent >= 0 {
			p.Activities[row].Level = p.Activities[parent].Level + 1
		}
	}
}
