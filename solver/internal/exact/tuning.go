package exact

// These were tried on PSPLIB's j30, j60 and j120, where none mattered much.
const (
	// The search starts again after this many dead ends, times Luby's sequence.
	restartAfter = 100
	// Each dead end counts for one part in this many more than the one before.
	forgetfulness = 30
	// Minimising a clause follows reasons this far back, and those of overloads, which are dear, less far.
	deepest         = 8
	deepestOverload = 1
	// Half of the clauses go when there are this many, and each time that limit grows.
	firstClauses = 4000
	moreClauses  = 300
	// A clause over this few levels always stays. Any other counts as unused for at least this many dead ends.
	fewLevels = 2
	leastIdle = 100
)
