package limits

// Limits of searching and splitting strings.
const (
	// PatternSize bounds the bytes of a pattern, and the steps that a regular expression compiles to.
	PatternSize = 10_000
	// PatternWork bounds a pattern's size times the characters that one call examines.
	PatternWork = 100_000_000
	// BacktrackSteps bounds one search for a regular expression with lookaround or back references.
	BacktrackSteps = 10_000_000
	// Parts bounds the values that one string is split into, and the pieces that one is built from.
	Parts = 10_000_000
	// NumeralBytes bounds the part of a string that is read as a number.
	NumeralBytes = 1024
)
