package chart

// Sample is a point of a Plot.
type Sample struct{ X, Y float64 }

// Plot is a small line chart of one series, in order of X.
type Plot struct {
	Title, XTitle string
	Samples       []Sample
	// Steps holds each value until the next, as a best-so-far does. Otherwise the samples are dots,
	// joined by lines and each with a tick.
	Steps bool
	// Marked is the index of a sample to stand out, or -1.
	Marked int
	// Reference, if named, is a level to draw across.
	Reference     float64
	ReferenceName string
	// Cover lists further values that the Y axis must include.
	Cover []float64
}
