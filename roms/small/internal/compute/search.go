package compute

import (
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

func searches() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "SORT", Sig: "&a?[, use?]", Cost: 30, Do: sort, Usage: "SORT a [USE order of x and y]",
			Help:    "Sorts an array upward, or by an expression that is negative when x belongs before y.",
			Example: "a = [3, 1, 2]\nSORT a USE y - x\nPRINT a",
		},
		{
			Name: "SEARCH", Sig: "a?, key?, &index?[, use?]", Cost: 3, Do: search, Usage: "SEARCH a, key, index [USE order of x and y]",
			Help:    "Finds the index of the first element that equals a key, or else the index before the first.",
			Example: "a = [5, 7, 9]\nSEARCH a, 9, i\nPRINT i",
		},
		{
			Name: "SPLIT", Sig: "s$, separators$, &words?[, pairs?[, use?]]", Cost: 24, Do: split, Usage: "SPLIT s, separators, words[, pairs] [USE f(x)]",
			Help:    "Cuts a string at any of some characters, except between pairs of others.",
			Example: "SPLIT \"a, b, c\", \",\", words USE TRIM(x)\nPRINT words",
		},
		{
			Name: "JOIN", Sig: "words(), separator$, &s?", Cost: 12, Do: join,
			Help: "Makes one string of an array's elements.", Example: "JOIN [1, 2, 3], \"-\", s\nPRINT s",
		},
		{
			Name: "EXPRSEQ", Sig: "&a?, first, last, count, use?", Cost: 8, Do: exprSeq, Usage: "EXPRSEQ a, first, last, count USE f(x)",
			Help: "Fills an array with an expression's values at evenly spaced x.", Example: "EXPRSEQ a, 1, 4, 4 USE x * x\nPRINT a",
		},
	}
}

// A Mapping replaces each element of a new array by what a routine makes of it.
type Mapping struct {
	Grid *value.Grid
	done int
}

// Step takes the last answer and asks for the next. It returns nil when all are in.
func (m *Mapping) Step(c *basic.Call, routine value.Value) error {
	if answer, answered := c.Answer(); answered {
		m.Grid.Set(m.done, answer)
		m.done++
	} else {
		c.Keep(m.Grid)
	}
	if m.done == m.Grid.Len() {
		return nil
	}
	c.Charge(callbackCost)
	return c.Invoke(routine, m.Grid.At(m.done))
}

// callbackCost is the cycles for calling a USE expression and coming back.
const callbackCost = 5

func exprSeq(c *basic.Call) (err error) {
	routine, found := Routine(c)
	if !found {
		return NeedsUse("EXPRSEQ")
	}
	m, first := basic.Progress[Mapping](c)
	if first {
		if m.Grid, err = Sequence(c, c.Num(1), c.Num(2), c.Int(3)); err != nil {
			return err
		}
	}
	if err = m.Step(c, routine); err == nil {
		c.SetArg(0, value.OfGrid(m.Grid))
	}
	return err
}

func split(c *basic.Call) (err error) {
	m, first := basic.Progress[Mapping](c)
	if first {
		if m.Grid, err = words(c, c.Text(0), c.Text(1), c.TextOr(3, "")); err != nil {
			return err
		}
	}
	if routine, found := Routine(c); found && c.Len() > 3 {
		err = m.Step(c, routine)
	}
	if err == nil {
		c.SetArg(2, value.OfGrid(m.Grid))
	}
	return err
}

func words(c *basic.Call, s, separators, pairs string) (*value.Grid, error) {
	list, group, start := value.NewList(variant.Base(c)), nest{pairs: pairs}, 0
	if s == "" {
		return list, nil
	}
	if err := chargeForScan(c, s, len(separators)+len(pairs)); err != nil {
		return nil, err
	}
	for i, r := range s {
		if group.pass(s[i]); group.depth == 0 && strings.ContainsRune(separators, r) {
			if err := AppendPart(c, list, s[start:i]); err != nil {
				return nil, err
			}
			start = min(i+len(string(r)), len(s))
		}
	}
	return list, AppendPart(c, list, s[start:])
}

func join(c *basic.Call) error {
	s, err := Concat(c, c.Grid(0).Values(), c.Text(1))
	if err == nil {
		c.SetArg(2, value.OfText(s))
	}
	return err
}

func search(c *basic.Call) (err error) {
	g, position := c.Grid(0), -1
	if g == nil {
		c.SetArg(2, value.OfInt(-1))
		return nil
	}
	if c.Len() == 3 {
		position, err = variant.Find(c, g, c.Arg(1))
	} else {
		next, _ := basic.Progress[int](c)
		if order, answered := answerOf(c); answered && order == 0 {
			position = *next - 1
		} else if *next++; *next <= g.Len() {
			c.Charge(callbackCost)
			return c.Invoke(c.Arg(3), g.At(*next-1), c.Arg(1))
		}
	}
	c.SetArg(2, value.OfInt(int64(g.Dims()[0].Low+position)))
	return err
}

// answerOf returns the number that a USE expression has just given, if one has.
func answerOf(c *basic.Call) (f float64, answered bool) {
	answer, answered := c.Answer()
	f, _ = variant.Real(answer)
	if answer.Is(value.Array) {
		f = 1
	}
	return f, answered
}
