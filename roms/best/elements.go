package best

import (
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/best/internal/number"
	"basalt/roms/best/internal/parse"
)

// appear makes an array, or for a text key a dictionary, of a variable that has not been used.
func appear(c *basic.Call, a *basic.Access) error {
	const bound = 10
	switch base := *a.Base; {
	case base.Is(value.Collection):
		return nil
	case base.Is(value.Complex), base.Is(value.Number) && base.Num() != 0, base.Text() != "":
		return source.NotIndexable.Errorf("%s holds %s, so it has no elements", a.Name, describe(base)).About(a.Name)
	case keyed(a):
		*a.Base = newList(nil)
		return nil
	}
	dims := slices.Repeat([]value.Dim{{Len: bound + 1 - c.Origin()}}, min(len(a.Keys), limits.Dimensions+1))
	array, err := newArray(c, parse.Blank(a.Name).Value, dims)
	if err == nil {
		*a.Base = value.OfGrid(array)
	}
	return err
}

func keyed(a *basic.Access) bool { return len(a.Keys) == 1 && a.Keys[0].Is(value.Text) }

// prepare makes the base a collection, and rounds the subscripts.
func prepare(c *basic.Call, a *basic.Access) error {
	c.Charge(3)
	for i, key := range a.Keys {
		if key.Is(value.Number) {
			a.Keys[i].SetFloat(float64(whole(key.Num())))
		}
	}
	return appear(c, a)
}

func element(c *basic.Call, a *basic.Access) (value.Value, error) {
	if err := prepare(c, a); err != nil {
		return zero(), err
	}
	list, dictionary := asList(*a.Base), a.Base.Table()
	switch {
	case keyed(a) && (dictionary != nil || list != nil && list.Len() == 0):
		return zero(), nil
	case list == nil && dictionary == nil:
		return a.Get()
	}
	i, err := accessIndex(c, a)
	switch {
	case err != nil:
		return zero(), err
	case list != nil:
		return listItem(list, i), nil
	case i < dictionary.Len():
		return value.OfText(dictionary.SortedAt(i).Key), nil
	}
	return zero(), nil
}

func setElement(c *basic.Call, a *basic.Access, v value.Value) error {
	if err := prepare(c, a); err != nil {
		return err
	}
	list := asList(*a.Base)
	if list != nil && list.Len() == 0 && keyed(a) {
		*a.Base = value.OfTable(&value.Table{}) // DIM d() is a list until it gets a key
	}
	if dictionary := a.Base.Table(); dictionary != nil {
		if !keyed(a) {
			return source.TypeMismatch.Errorf("type mismatch: %s is a dictionary, so it is assigned to by one text key", a.Name)
		}
		return put(c, dictionary, a.Keys[0], v)
	}
	if list == nil {
		return a.Set(v)
	}
	i, err := accessIndex(c, a)
	if err == nil {
		err = extend(c, list, i+1)
	}
	if err == nil {
		list.Set(i, v)
	}
	return err
}

func accessIndex(c *basic.Call, a *basic.Access) (int, error) {
	if len(a.Keys) != 1 {
		return 0, source.BadSubscript.Errorf("%s is %s, which takes 1 subscript, not %d", a.Name, describe(*a.Base), len(a.Keys))
	}
	return indexOf(c, a.Keys[0])
}

// indexOf turns an index of a list into a position from 0, which may be past its end.
func indexOf(c *basic.Call, index value.Value) (int, error) {
	if !index.Is(value.Number) {
		return 0, mismatch("the index of a list", "a number", index)
	}
	i := whole(index.Num()) - c.Origin()
	if i < 0 {
		return 0, source.BadSubscript.Errorf("index %s is out of range: the first is %d", number.Format(index), c.Origin())
	}
	return i, nil
}
