package best

import (
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
	"basalt/roms/best/internal/parse"
)

// movedPerCycle is how many elements of a list one cycle shifts along.
const movedPerCycle = 32

func listWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: parse.DimList, Sig: "[items?...] -> array", Cost: 16, Do: dimList},
		{Name: parse.DimDictionary, Sig: "pairs?... -> value", Cost: 16, Do: dimDictionary},
		{Name: parse.ListAdd, Sig: "&list?, items?...", Cost: 1, Do: addToList},
		{Name: parse.ListRemove, Sig: "&list?, index?", Cost: 3, Do: remove},
		{Name: parse.ListInsert, Sig: "&list?, index?", Cost: 3, Do: insert},
		{Name: parse.ListTrim, Sig: "&list?, index?", Cost: 3, Do: trim},
	}
}

// asList returns nil if v is no list.
func asList(v value.Value) *value.Grid {
	if list := v.Grid(); list != nil && list.Tag != fixedTag && len(list.Dims()) == 1 {
		return list
	}
	return nil
}

func newList(items []value.Value) value.Value { return value.OfGrid(value.NewList(0, items...)) }

// returnList gives a list of whatever a built-in has made.
func returnList[T any](c *basic.Call, items []T, convert func(T) value.Value) error {
	list, err := value.NewGrid(zero(), value.Dim{Len: len(items)})
	if err != nil {
		return err
	}
	for i, item := range items {
		list.Set(i, convert(item))
	}
	c.Charge(len(items))
	return c.Return(value.OfGrid(list))
}

// listItem gives 0 beyond the ends of a list.
func listItem(list *value.Grid, i int) value.Value {
	if i < 0 || i >= list.Len() {
		return zero()
	}
	return list.At(i)
}

// extend pads a list with zeros to at least a length.
func extend(c *basic.Call, list *value.Grid, length int) error {
	added := length - list.Len()
	if added <= 0 {
		return nil
	}
	err := list.Resize(length, zero())
	if err == nil {
		c.Charge(added / elementsPerCycle)
	}
	return err
}

func put(c *basic.Call, dictionary *value.Table, key, v value.Value) error {
	if !key.Is(value.Text) {
		return mismatch("the key of a dictionary", "a text", key)
	}
	c.Charge(10 + key.Size()/copiedPerCycle)
	return dictionary.Put(key.Text(), key.Text(), v)
}

func dimList(c *basic.Call) error {
	c.Charge(c.Len())
	return c.Return(newList(slices.Clone(c.Args())))
}

func dimDictionary(c *basic.Call) error {
	dictionary := &value.Table{}
	for i := 1; i < c.Len(); i += 2 {
		if err := put(c, dictionary, c.Arg(i-1), c.Arg(i)); err != nil {
			return err
		}
	}
	return c.Return(value.OfTable(dictionary))
}

// operand returns the list to the left of an operator that stands as a statement.
func operand(c *basic.Call, sign string) (*value.Grid, error) {
	v := c.Arg(0)
	if list := asList(v); list != nil {
		return list, nil
	}
	if v.Is(value.Collection) {
		return nil, mismatch(sign+" as a statement", "a list", v)
	}
	return nil, source.TypeMismatch.Errorf("type mismatch: %s as a statement changes a list, made by DIM name(); to change %s write %[1]s=", sign, describe(v))
}

func listAndIndex(c *basic.Call, sign string) (list *value.Grid, i int, err error) {
	if list, err = operand(c, sign); err == nil {
		i, err = indexOf(c, c.Arg(1))
	}
	return list, i, err
}

func addToList(c *basic.Call) error {
	list, err := operand(c, "+")
	for i := 1; err == nil && i < c.Len(); i++ {
		c.Charge(4)
		err = list.Append(c.Arg(i))
	}
	return err
}

func remove(c *basic.Call) error {
	key := c.Arg(1)
	if dictionary := c.Arg(0).Table(); dictionary != nil {
		if !key.Is(value.Text) {
			return mismatch("the key of a dictionary", "a text", key)
		}
		c.Charge(10 + key.Size()/copiedPerCycle)
		dictionary.Delete(key.Text())
		return nil
	}
	if list := asList(c.Arg(0)); list != nil && list.Len() == 0 && key.Is(value.Text) {
		return nil // a dictionary that has had no key yet
	}
	list, i, err := listAndIndex(c, "-")
	if err != nil {
		return err
	}
	if i >= list.Len() {
		return source.BadSubscript.Errorf("there is no element %s to remove: the list has %d", number.Format(key), list.Len())
	}
	if i > 0 {
		c.Charge((list.Len() - i) / movedPerCycle)
	}
	list.Delete(i, 1)
	return nil
}

func insert(c *basic.Call) error {
	list, i, err := listAndIndex(c, "^")
	if err == nil {
		err = extend(c, list, i)
	}
	if err != nil {
		return err
	}
	c.Charge((list.Len() - i) / movedPerCycle)
	return list.Insert(i, zero())
}

func trim(c *basic.Call) error {
	list, i, err := listAndIndex(c, "/")
	if err == nil && i < list.Len() {
		c.Charge((list.Len() - i) / movedPerCycle)
		list.Delete(i, list.Len()-i)
	}
	return err
}
