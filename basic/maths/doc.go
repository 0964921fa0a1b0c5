// Package maths is arithmetic that gives the same bits on every processor, so
// that a replay recorded on one computer verifies on any other.
//
// The standard math package promises no such thing: it has assembly for some
// processors, and the compiler may fuse x*y+z into one rounding on others. This
// package uses only operations that IEEE 754 defines exactly: the four
// operators, square root, and an explicit fused multiply-add. Every product
// that feeds a sum is rounded first by a float64 conversion.
//
// Results are within one unit in the last place. Pow, Log2 and Log10 work in
// extended precision, so they are exact whenever the true answer is a float64.
// Infinities, NaNs and signed zeros behave as in the math package.
package maths
