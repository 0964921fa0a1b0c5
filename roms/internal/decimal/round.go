package decimal

import (
	"math"

	"basalt/basic/maths"
)

// Round keeps some decimals, and takes halves away from zero.
func Round(f float64, decimals int) float64 {
	if decimals == 0 {
		return math.Round(f)
	}
	scale := maths.Pow(10, math.Abs(float64(decimals)))
	if decimals < 0 {
		return math.Round(f/min(scale, 1e308)) * min(scale, 1e308)
	}
	if scaled := f * scale; math.Abs(scaled) < 1<<53 {
		return math.Round(scaled) / scale
	}
	return f
}
