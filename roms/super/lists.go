package super

import (
	"errors"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/internal/cost"
)

// fixedSize is the tag of an array, which unlike a list cannot grow or shrink.
const fixedSize = 1

// movedPerCycle is how many items of a list one cycle shifts along.
const movedPerCycle = 16

func listWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: newArray, Sig: "name$, size... -> array", Cost: 20, Do: dim},
		{Name: newList, Sig: "-> array", Cost: 20, Do: func(c *basic.Call) error { return c.Return(value.OfGrid(value.NewList(0))) }},
		{
			Name: "LISTADD", Sig: "&list(), n | &list(), text$", Cost: 9, Do: listAdd,
			Help: "Adds an item to the end of a list.", Example: "LIST pets$\nLISTADD pets$, \"cat\"\nPRINT pets$(0)",
		},
		{
			Name: "LISTRM", Sig: "&list(), index", Cost: 4, Do: listRemove,
			Help:    "Takes an item out of a list, counting from 0; those after it move up.",
			Example: "pets$ = SPLIT$(\"cat dog eel\", \" \")\nLISTRM pets$, 1\nPRINT JOIN$(pets$, \" \")",
		},
		{
			Name: "LEN", Sig: "text$ -> int | list() -> int", Do: length,
			Help: "How many characters a string has, or how many items a list or a whole array.", Example: "DIM board(8, 8)\nPRINT LEN(board)",
		},
		{
			Name: "SPLIT$", Sig: "text$, separator$ -> array", Cost: 20, Do: split,
			Help:    `A list of the parts of a string between separators, or of its characters if the separator is "".`,
			Example: "LIST words$\nwords$ = SPLIT$(\"to be or not\", \" \")\nPRINT words$(2)",
		},
		{
			Name: "JOIN$", Sig: "list(), separator$ -> text", Cost: 10, Do: join,
			Help: "The items of a list or an array as one string, with a separator between them.", Example: `PRINT JOIN$(SPLIT$("abc", ""), "-")`,
		},
	}
}

func dim(c *basic.Call) error {
	var dims []value.Dim
	for _, size := range c.Args()[1:] {
		if size.Num() < 0 {
			return source.BadSubscript.Errorf("an array cannot have fewer than 0 items")
		}
		dims = append(dims, value.Dim{Len: min(maths.Int(size.Num()), limits.Elements+1)})
	}
	array, err := value.NewGrid(blank(c.Text(0)), dims...)
	if err != nil {
		return err
	}
	array.Tag = fixedSize
	c.Charge(array.Len() / 2)
	return c.Return(value.OfGrid(array))
}

func listArg(c *basic.Call) (*value.Grid, error) {
	if c.Grid(0).Tag == fixedSize {
		return nil, errors.New("an array keeps the size that DIM gave it: make a LIST instead")
	}
	return c.Grid(0), nil
}

func listAdd(c *basic.Call) error {
	list, err := listArg(c)
	if err != nil {
		return err
	}
	return list.Append(c.Arg(1))
}

func listRemove(c *basic.Call) error {
	list, err := listArg(c)
	if err != nil {
		return err
	}
	i := c.Int(1)
	if i < 0 || i >= list.Len() {
		return source.BadSubscript.Errorf("there is no item %d in a list of %d", i, list.Len())
	}
	if i > 0 { // the first goes without moving the rest
		c.Charge((list.Len() - i) / movedPerCycle)
	}
	list.Delete(i, 1)
	return nil
}

func length(c *basic.Call) error {
	if list := c.Grid(0); list != nil {
		return c.ReturnInt(list.Len())
	}
	return c.ReturnInt(c.Arg(0).Chars())
}

func split(c *basic.Call) error {
	text, separator := c.Text(0), c.Text(1)
	if strings.Count(text, separator) >= limits.Parts {
		return source.TooLarge.Errorf("the list would pass the limit of %d parts", limits.Parts)
	}
	list := value.NewList(0)
	for part := range strings.SplitSeq(text, separator) {
		if err := list.Append(value.OfText(part)); err != nil {
			return err
		}
	}
	c.Charge(len(text)/cost.BytesPerCycle + 2*list.Len())
	return c.Return(value.OfGrid(list))
}

func join(c *basic.Call) error {
	var joined strings.Builder
	list := c.Grid(0)
	for i := range list.Len() {
		if i > 0 {
			joined.WriteString(c.Text(1))
		}
		joined.WriteString(spell(c, list.At(i)))
		if err := value.CheckTextSize(float64(joined.Len())); err != nil {
			return err
		}
	}
	c.Charge(list.Len() + 2*joined.Len()/cost.BytesPerCycle)
	return c.ReturnText(joined.String())
}
