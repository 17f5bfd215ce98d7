package document

import (
	"fmt"
	"testing"

	"maoa/storage"
)

func TestAnImportOpensOnItsDatesAndChoices(t *testing.T) {
	const head = "ID,Name,Way,Duration,Resources,Start,Finish,Chosen people,Percent complete\n"
	const staff = "\nResource,Capacity,Skills\nAnn,1,Welder\nBen,1,Welder\n"
	for _, c := range []struct {
		rows, want string
		unlevelled bool
	}{
		{
			rows: "1,A,Fast,1d,Welder[2],2027-03-01,2027-03-03,Ben\n1,A,Slow,3d,Welder\n2,B,,2d,Welder,2027-03-02,2027-03-03\n",
			want: "1-3 {2 [{Ben Welder 1}]} 2-3 {0 [{Ann Welder 1}]} ",
		},
		{
			rows: "1,A,,2d,Welder,2027-03-01,2027-03-02,Ben\n2,B,,2d,Welder,2027-03-02,2027-03-03,Ben\n",
			want: "1-2 {0 [{Ben Welder 1}]} 2-3 {0 [{Ben Welder 1}]} ", unlevelled: true,
		},
		{
			rows: "1,A,,2d,Welder,2027-03-01,2027-03-02\n2,B,,2d,Welder,2027-03-01,2027-03-02,Ann,50\n",
			want: "1-2 {0 [{Ben Welder 1}]} 1-2 {0 [{Ann Welder 1}]} ",
		},
		{
			rows: "1,A,,2d,Welder,2027-03-01,2027-03-02\n2,B,,2d,Welder,2027-03-02,2027-03-03,Ann\n",
			want: "1-2 {0 [{Ben Welder 1}]} 2-3 {0 [{Ann Welder 1}]} ",
		},
	} {
		source, err := storage.Parse([]byte(head + c.rows + staff))
		if err != nil {
			t.Fatal(err)
		}
		f, err := source.Plan()
		if err != nil {
			t.Fatal(err)
		}
		s, err := Load(f)
		var got string
		for _, booked := range s.Timetable {
			got += fmt.Sprintf("%d-%d %v ", booked.Start.Clock().Day(), booked.Finish.Clock().Day(), booked.Choice)
		}
		if err != nil || got != c.want || s.Unlevelled() != c.unlevelled {
			t.Errorf("%sopens as %s, unlevelled %v: %v", c.rows, got, s.Unlevelled(), err)
		}
		if warnings := Warnings(f).Items(); len(warnings) != len(f.Notes) {
			t.Errorf("%shas dates that are said to differ: %q", c.rows, warnings)
		}
	}
}
