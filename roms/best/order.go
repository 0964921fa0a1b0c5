package best

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

func orderWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "SORT UP", Sig: "m?[, column] -> array", Cost: 10, Do: sorter("SORT UP", 1),
			Help:    "A new list, from least to greatest: a list's elements, a dictionary's keys by their values, or a table's rows by a column.",
			Example: "DIM ages() = \"Ann\" 31; \"Bo\" 7;\nnames = SORT UP ages\nPRINT names(0)",
		},
		{
			Name: "SORT DOWN", Sig: "m?[, column] -> array", Cost: 10, Do: sorter("SORT DOWN", -1),
			Help:    "As SORT UP, from greatest to least.",
			Example: "DIM scores() = 40 95 72\nbest = SORT DOWN scores\nPRINT best(0)",
		},
	}
}

// A ranked is an element of a sort's result, with what it is sorted by.
type ranked struct {
	by, result value.Value
	place      int // before sorting, which settles ties
}

func sorter(name string, direction int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		items, err := candidates(c, name)
		if err != nil {
			return err
		}
		work := 0
		for i, item := range items {
			if item.by.Is(value.Collection) {
				return mismatch(name, "numbers and texts to compare", item.by)
			}
			items[i].place, work = i, work+2+len(item.by.Text())/(4*copiedPerCycle)
		}
		c.Charge(work * bits.Len(uint(len(items))))
		slices.SortFunc(items, func(a, b ranked) int {
			return cmp.Or(direction*order(a.by, b.by), a.place-b.place)
		})
		return returnList(c, items, func(item ranked) value.Value { return item.result })
	}
}

// order puts numbers, by their real parts first, before texts.
func order(a, b value.Value) int {
	switch {
	case a.Is(value.Text) && b.Is(value.Text):
		return strings.Compare(a.Text(), b.Text())
	case a.Is(value.Text):
		return 1
	case b.Is(value.Text):
		return -1
	}
	aRe, aIm := a.Parts()
	bRe, bIm := b.Parts()
	return cmp.Or(cmp.Compare(aRe, bRe), cmp.Compare(aIm, bIm))
}

func candidates(c *basic.Call, name string) (items []ranked, err error) {
	if dictionary := c.Arg(0).Table(); dictionary != nil {
		c.Charge(dictionary.Len() * (4 + bits.Len(uint(dictionary.Len()))))
		for i := range dictionary.Len() {
			entry := dictionary.SortedAt(i)
			items = append(items, ranked{by: entry.Value, result: value.OfText(entry.Key)})
		}
		return items, nil
	}
	array := c.Grid(0)
	if array == nil || len(array.Dims()) > 2 {
		return nil, mismatch(name, "a list, a dictionary, or an array of one or two dimensions", c.Arg(0))
	}
	rows := array.Dims()[0].Len
	if rows > limits.Parts {
		return nil, source.TooLarge.Errorf("sorting would pass the limit of %d elements", limits.Parts)
	}
	items = make([]ranked, rows)
	if len(array.Dims()) == 1 {
		for i := range items {
			items[i] = ranked{by: array.At(i), result: array.At(i)}
		}
		return items, nil
	}
	columns, first := array.Dims()[1].Len, c.Origin()
	column := whole(c.NumOr(1, float64(first))) - first
	if column < 0 || column >= columns {
		return nil, source.BadSubscript.Errorf("the array has no column %d: they go from %d to %d", column+first, first, columns-1+first)
	}
	for i := range items {
		items[i] = ranked{by: array.At(i*columns + column), result: value.OfFloat(float64(i + first))}
	}
	return items, nil
}
