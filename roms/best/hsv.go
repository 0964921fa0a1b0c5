package best

import (
	"math"

	"basalt/basic"
)

func convertColour(convert func(a, b, c float64) (x, y, z float64)) func(*basic.Call) error {
	return func(c *basic.Call) error {
		x, y, z := convert(c.Num(0), c.Num(1), c.Num(2))
		return returnAll(c, x, y, z)
	}
}

func fraction(x float64) float64 { return min(max(x, 0), 1) }

func toRGB(hue, saturation, brightness float64) (r, g, b float64) {
	sector, brightness := float64(6*(hue-math.Floor(hue))), fraction(brightness)
	channel := func(offset float64) float64 {
		k := offset + sector
		if k >= 6 {
			k -= 6
		}
		return brightness - float64(brightness*fraction(saturation)*fraction(min(k, 4-k)))
	}
	return channel(5), channel(3), channel(1)
}

func toHSV(r, g, b float64) (hue, saturation, brightness float64) {
	r, g, b = fraction(r), fraction(g), fraction(b)
	brightness = max(r, g, b)
	spread := brightness - min(r, g, b)
	switch {
	case spread == 0:
		return 0, 0, brightness
	case brightness == r:
		hue = (g - b) / spread
	case brightness == g:
		hue = (b-r)/spread + 2
	default:
		hue = (r-g)/spread + 4
	}
	if hue < 0 {
		hue += 6
	}
	return hue / 6, spread / brightness, brightness
}
