// Package compute has the built-ins that use no device: mathematics, strings,
// arrays, matrices, statistics, geometry and the calendar.
package compute

import (
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// Table returns all the package's built-ins.
func Table() []basic.Builtin {
	return slices.Concat(operators(), elementary(), trigonometry(), texts(), conversions(), arrays(),
		searches(), statistics(), matrices(), geometry(), transforms(), calculus(), calendar())
}

// Alias returns a row under another name.
func Alias(name string, row basic.Builtin) basic.Builtin {
	row.Help = "The same as " + row.Name + "."
	row.Example = strings.ReplaceAll(row.Example, row.Name, name)
	row.Usage = strings.ReplaceAll(row.Usage, row.Name, name)
	row.Name = name
	return row
}

// Routine returns the routine that USE made of the last argument, if there is one.
func Routine(c *basic.Call) (routine value.Value, found bool) {
	routine = c.Arg(c.Len() - 1)
	return routine, routine.Is(value.Routine)
}

// NeedsUse is the error for a statement that lacks its USE.
func NeedsUse(name string) error {
	return source.BadArguments.Errorf("%s needs USE and an expression in x", name)
}

// setReals assigns numbers to the arguments from one on.
func setReals(c *basic.Call, first int, reals ...float64) error {
	for i, f := range reals {
		c.SetArg(first+i, value.OfFloat(f))
	}
	return nil
}

// Give returns a result unless making it failed.
func Give(c *basic.Call, v value.Value, err error) error {
	if err != nil {
		return err
	}
	return c.Return(v)
}

// AppendPart adds to the parts that a string is being split into.
func AppendPart(c *basic.Call, parts *value.Grid, part string) error {
	if c.Charge(5); parts.Len() >= limits.Parts {
		return source.TooLarge.Errorf("the string would make more parts than the limit of %d", limits.Parts)
	}
	return parts.Append(value.OfText(part))
}
