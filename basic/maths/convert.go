package maths

import "math"

// Int64 drops the fraction of f. Unlike Go's conversion it is defined for every
// float: NaN gives 0, and a number out of range gives the nearest int64.
func Int64(f float64) int64 {
	switch {
	case math.Abs(f) < 1<<63:
		return int64(f)
	case f > 0:
		return math.MaxInt64
	case f < 0:
		return math.MinInt64
	}
	return 0
}

// Int is Int64 for the type int.
func Int(f float64) int {
	return int(min(max(Int64(f), math.MinInt), math.MaxInt))
}
