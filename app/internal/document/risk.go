package document

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/display"
)

// UsualUncertainty is the range that is offered to a plan with none. Work overruns by more than it underruns.
var UsualUncertainty = project.Uncertainty{Shorter: 10, Longer: 30}

// RiskReport is the outcome of trials, with the plan that they were made of.
type RiskReport struct {
	*solver.Risk
	Project *project.Project
	line    *project.Timeline
}

// NewRiskReport returns the report.
func NewRiskReport(p *project.Project, risk *solver.Risk) *RiskReport {
	return &RiskReport{Risk: risk, Project: p, line: p.Calendar.Timeline()}
}

// RiskObstacle returns what must be done before the state can have trials, or nil.
func (s State) RiskObstacle() error {
	switch {
	case len(s.Project.Activities) == 0:
		return errors.New("the plan has no activities yet")
	case len(s.Faults) > 0:
		return errors.New("the plan has no schedule yet: mend it first")
	case s.Unlevelled():
		return errors.New("the plan is not levelled, and trials keep the order of a levelled schedule: press Optimise")
	}
	return nil
}

// Work returns a time as the project's working time.
func (r *RiskReport) Work(t project.Time) project.Work { return r.line.Work(t) }

// Mean returns the trials' mean length, in working minutes.
func (r *RiskReport) Mean() float64 {
	var sum project.Work
	for _, finish := range r.Finishes {
		sum += r.Work(finish)
	}
	return float64(sum) / float64(len(r.Finishes))
}

// Ranked lists the rows that have work left, by how much they drive the finish and then by how often they are critical.
func (r *RiskReport) Ranked() (rows []int) {
	for row := range r.Rows {
		a := &r.Project.Activities[row]
		if !r.Project.IsPhase(row) && !a.LevelOfEffort && !a.Progress.Finished() {
			rows = append(rows, row)
		}
	}
	slices.SortStableFunc(rows, func(i, j int) int {
		return cmp.Or(cmp.Compare(r.Drive(j), r.Drive(i)), cmp.Compare(r.Rows[j].Criticality, r.Rows[i].Criticality))
	})
	return rows
}

// Drive is a row's correlation with the finish, or 0 if luck could explain it. Otherwise some of a thousand
// activities that do not matter would rank above those that do.
func (r *RiskReport) Drive(row int) float64 {
	const standardErrors = 3.5
	if c := r.Rows[row].Correlation; math.Abs(c) > min(0.99, standardErrors/math.Sqrt(float64(len(r.Finishes)))) {
		return c
	}
	return 0
}

// describeChance writes a chance, but never rounds it to a certainty.
func describeChance(share float64) string {
	switch {
	case share > 0 && share < 0.01:
		return "<1%"
	case share < 1 && share > 0.99:
		return ">99%"
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

// describeDays writes working time to a tenth of a day, or to a hundredth if it is less than one.
func describeDays(p *project.Project, w project.Work) string {
	days, scale := Days(p, w), 10.0
	if math.Abs(days) < 1 {
		scale = 100
	}
	figure, unit := strconv.FormatFloat(math.Round(days*scale)/scale, 'f', -1, 64), DaysName(p)
	if figure == "1" {
		unit = unit[:len(unit)-1]
	}
	return figure + " " + unit
}

// When names a finish. The time of day is given only if the trials end within a few days of each other.
func (r *RiskReport) When(t project.Time) string {
	const fewDays = 3
	c := &r.Project.Calendar
	if c.Dated && r.Work(r.Finishes[len(r.Finishes)-1])-r.Work(r.Finishes[0]) >= fewDays*c.DayLength {
		return (t - 1).Clock().Format("Mon 2 Jan 2006")
	}
	if !c.Dated {
		return describeDays(r.Project, r.Work(t))
	}
	return c.DescribeTime(r.line, t, project.Finish)
}

// Marks tells the planned finish and the percentiles.
func (r *RiskReport) Marks() []display.RiskMark {
	planned := r.Work(r.Planned)
	marks := []display.RiskMark{{
		At:       planned,
		Tag:      "Planned",
		Title:    "Planned finish",
		Date:     r.When(r.Planned),
		Footnote: describeChance(r.Chance(r.Planned)) + " chance of meeting it",
	}}
	for _, percent := range []int{50, 80, 90} {
		finish := r.Percentile(percent)
		mark := display.RiskMark{At: r.Work(finish), Tag: fmt.Sprint("P", percent), Date: r.When(finish)}
		mark.Title = fmt.Sprintf("%s: %d%% sure by", mark.Tag, percent)
		switch slip := mark.At - planned; {
		case slip > 0:
			mark.Footnote = describeDays(r.Project, slip) + " later than planned"
		case slip < 0:
			mark.Footnote = describeDays(r.Project, -slip) + " sooner than planned"
		default:
			mark.Footnote = "As planned"
		}
		marks = append(marks, mark)
	}
	return marks
}

func countTrials(n int, kind string) string {
	if n == 1 {
		return "1 " + kind + "trial"
	}
	return message.NewPrinter(language.English).Sprintf("%d %strials", n, kind)
}

// Summary says what the figures rest on.
func (r *RiskReport) Summary() string {
	text := "From " + countTrials(len(r.Finishes), "") + ", levelled in the planned order."
	if r.Stopped {
		text = "Stopped early. " + text
	}
	if r.Stranded > 0 {
		text += fmt.Sprintf(" In %d, work outlasts its calendar or its resources, and ends too soon to be true.", r.Stranded)
	}
	return text
}

// limitOf returns a deadline or a pin, with the edge that it binds.
func (r *RiskReport) limitOf(date solver.DateRisk) (project.Time, project.Edge) {
	a := &r.Project.Activities[date.Row]
	if date.IsPin {
		return a.Pin.At, project.Start
	}
	return a.Deadline.At, project.Finish
}

// Chart returns the report as it is drawn. The dates that are least likely to hold come first.
func (r *RiskReport) Chart() *display.Risk {
	p := r.Project
	c := &display.Risk{
		DayLength:  p.Calendar.DayLength,
		Describe:   func(w project.Work) string { return r.When(r.line.Time(w, project.Finish)) },
		Marks:      r.Marks(),
		Activities: display.RiskTable{Title: "Activity", Headings: []string{"Drives the finish", "Critical"}},
		Dates:      display.RiskTable{Title: "Deadline or pin", Headings: []string{"Chance"}},
	}
	for _, finish := range r.Finishes {
		c.Finishes = append(c.Finishes, r.Work(finish))
	}
	for _, row := range r.Ranked() {
		drive, critical := r.Drive(row), r.Rows[row].Criticality
		line := display.RiskLine{ID: p.Activities[row].ID, Name: p.Activities[row].Name}
		line.Shares, line.Figures = []float64{max(0, drive), critical}, []string{"–", describeChance(critical)}
		if drive != 0 {
			line.Figures[0] = fmt.Sprintf("%.2f", drive)
		}
		c.Activities.Lines = append(c.Activities.Lines, line)
	}
	for _, date := range r.Dates {
		at, edge := r.limitOf(date)
		line := display.RiskLine{ID: p.Activities[date.Row].ID, Name: p.Activities[date.Row].Name}
		line.Shares, line.Figures = []float64{date.Chance}, []string{describeChance(date.Chance)}
		if line.Note = "by "; date.IsPin {
			line.Note = "on "
		}
		if p.Calendar.Dated {
			line.Note += (at - project.Time(edge)).Clock().Format("2 Jan 2006")
		} else {
			line.Note += p.Calendar.DescribeTime(r.line, at, edge)
		}
		c.Dates.Lines = append(c.Dates.Lines, line)
	}
	slices.SortStableFunc(c.Dates.Lines, func(a, b display.RiskLine) int { return cmp.Compare(a.Shares[0], b.Shares[0]) })
	return c
}

// DescribeSafer says what a search for a safer order gained, or that it gained nothing.
func DescribeSafer(p *project.Project, s *solver.Safer) string {
	if s.After == nil {
		return "No safer order was found among schedules as short as this one. The schedule stays as it is."
	}
	fresh := countTrials(len(s.After.Finishes), "fresh ")
	if s.Timetable == nil {
		return "The best other order is not measurably safer on " + fresh + ". The schedule stays as it is."
	}
	return fmt.Sprintf("P80 is %s earlier on %s, give or take %s. The planned finish is no later.",
		describeDays(p, s.Gain), fresh, describeDays(p, s.Margin))
}
