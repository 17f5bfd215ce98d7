package mpp

// Shed returns the sample project's file, to the tests that open it from outside.
func Shed() []byte { return shed().streams().compound() }

// WithStream returns a sound compound file that has only an empty stream of that name.
func WithStream(name string) []byte { return streams{name: nil}.compound() }
