package menu

// These count sixteenths. Each pass draws its own prices, so that no one rule has to suit every plan or every job.
const (
	// A pass tries other modes for this share of the jobs, and this share of the passes choose people afresh.
	triedJobs        = 4
	restaffingPasses = 15
	// A child gets one more changed choice with this chance.
	mutations = 4

	// The prices, with 16 for the usual difference between a job's modes in what overdraws a stock. A tick costs
	// from leastLate to mostLate if it makes the schedule miss its aim, and otherwise up to mostSoon.
	leastLate = 24
	mostLate  = 96
	mostSoon  = 2
	mostSpare = 4
	mostLoad  = 16

	// To a population, an overdraft of that usual difference is worth this much of the usual one in time.
	excessWorth = 3
)
