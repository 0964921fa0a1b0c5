package number

import (
	"math"

	"basalt/basic/maths"
	"basalt/basic/value"
)

// A Complex is a complex number. Go's own are no use here: their products may
// be fused, and so differ between processors.
type Complex struct{ Re, Im float64 }

// ComplexOf returns any number as a complex one.
func ComplexOf(v value.Value) Complex {
	re, im := v.Parts()
	return Complex{re, im}
}

// Value returns z for a program, as a real if it is one.
func (z Complex) Value() value.Value { return value.OfComplex(z.Re, z.Im) }

// Add returns z+w.
func (z Complex) Add(w Complex) Complex { return Complex{z.Re + w.Re, z.Im + w.Im} }

// Sub returns z-w.
func (z Complex) Sub(w Complex) Complex { return Complex{z.Re - w.Re, z.Im - w.Im} }

// Mul returns z*w.
func (z Complex) Mul(w Complex) Complex {
	return Complex{float64(z.Re*w.Re) - float64(z.Im*w.Im), float64(z.Re*w.Im) + float64(z.Im*w.Re)}
}

// Div returns z/w, scaled as Smith does so that it does not overflow needlessly.
func (z Complex) Div(w Complex) Complex {
	if math.Abs(w.Re) < math.Abs(w.Im) {
		z, w = z.turned(), w.turned()
	}
	ratio := w.Im / w.Re
	scale := w.Re + float64(ratio*w.Im)
	return Complex{(z.Re + float64(z.Im*ratio)) / scale, (z.Im - float64(z.Re*ratio)) / scale}
}

// turned returns z*i.
func (z Complex) turned() Complex { return Complex{0 - z.Im, z.Re} }

// unturned returns z/i.
func (z Complex) unturned() Complex { return Complex{z.Im, 0 - z.Re} }

func (z Complex) scaled(by float64) Complex { return Complex{float64(z.Re * by), float64(z.Im * by)} }

// Abs returns the distance of z from zero.
func (z Complex) Abs() float64 {
	if square := float64(z.Re*z.Re) + float64(z.Im*z.Im); square > 0x1p-900 && square < 0x1p900 {
		return math.Sqrt(square) // several times faster
	}
	return maths.Hypot(z.Re, z.Im)
}

// Arg returns the angle of z, from -π to π.
func (z Complex) Arg() float64 { return maths.Atan2(z.Im, z.Re) }

// SmallWhole reports whether Pow takes z as a power by multiplying, which is fast and exact.
func (z Complex) SmallWhole() bool {
	return z.Im == 0 && z.Re == math.Trunc(z.Re) && math.Abs(z.Re) <= 64
}

// Pow returns the principal value of z to the power w.
func (z Complex) Pow(w Complex) Complex {
	if !w.SmallWhole() {
		if z == (Complex{}) && w.Re > 0 {
			return z
		}
		return z.Log().Mul(w).Exp()
	}
	power := Complex{1, 0}
	for n := int(math.Abs(w.Re)); n > 0; n, z = n/2, z.Mul(z) {
		if n%2 == 1 {
			power = power.Mul(z)
		}
	}
	if w.Re < 0 {
		return Complex{1, 0}.Div(power)
	}
	return power
}

// Exp returns e to the power z.
func (z Complex) Exp() Complex {
	return Complex{maths.Cos(z.Im), maths.Sin(z.Im)}.scaled(maths.Exp(z.Re))
}

// Log returns the principal natural logarithm of z.
func (z Complex) Log() Complex { return Complex{maths.Log(z.Abs()), z.Arg()} }

// Log10 returns the principal logarithm of z to base 10.
func (z Complex) Log10() Complex { return z.Log().scaled(math.Log10E) }

// Sqrt returns the root of z whose real part is not negative.
func (z Complex) Sqrt() Complex {
	larger := math.Sqrt((z.Abs() + math.Abs(z.Re)) / 2)
	if larger == 0 {
		return Complex{}
	}
	smaller := math.Abs(z.Im) / (2 * larger)
	if z.Re < 0 {
		larger, smaller = smaller, larger
	}
	if z.Im < 0 { // not Copysign: the sign of a NaN differs between processors
		smaller = -smaller
	}
	return Complex{larger, smaller}
}

// Sin returns the sine of z.
func (z Complex) Sin() Complex {
	return Complex{float64(maths.Sin(z.Re) * maths.Cosh(z.Im)), float64(maths.Cos(z.Re) * maths.Sinh(z.Im))}
}

// Cos returns the cosine of z.
func (z Complex) Cos() Complex {
	return Complex{float64(maths.Cos(z.Re) * maths.Cosh(z.Im)), float64(-maths.Sin(z.Re) * maths.Sinh(z.Im))}
}

// Tan returns the tangent of z.
func (z Complex) Tan() Complex {
	tan, tanh := maths.Tan(z.Re), maths.Tanh(z.Im)
	return Complex{tan, tanh}.Div(Complex{1, float64(-tan * tanh)})
}

// Asin returns the principal arcsine of z.
func (z Complex) Asin() Complex {
	below, above := Complex{1 - z.Re, -z.Im}.Sqrt(), Complex{1 + z.Re, z.Im}.Sqrt()
	return Complex{
		maths.Atan2(z.Re, below.Mul(above).Re),
		maths.Asinh(Complex{below.Re, -below.Im}.Mul(above).Im),
	}
}

// Acos returns the principal arccosine of z.
func (z Complex) Acos() Complex { return Complex{math.Pi / 2, 0}.Sub(z.Asin()) }

// Atan returns the principal arctangent of z.
func (z Complex) Atan() Complex {
	one := Complex{1, 0}
	return one.Add(z.turned()).Log().Sub(one.Sub(z.turned()).Log()).unturned().scaled(0.5)
}
