package menu

// These were tuned on PSPLIB's multi-mode sets, MMLIB and the multi-skill sets. Most count sixteenths.
const (
	kLate    = 48
	kSoon    = 2
	kSpare   = 2
	kExcess  = 48
	kTry     = 4
	kMut     = 8
	kClip    = 1
	kStep    = 8
	kEnergy  = 8
	kRestaff = 8
	kVary    = 0
	kDraw    = 2
	kSticky  = 8
	kSnug    = 16
	kRand    = 2
	kTight   = 1
)
