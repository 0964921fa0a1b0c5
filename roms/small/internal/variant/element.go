package variant

import (
	"math"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
)

// Cycles for finding a key that is no string, and for adding a key.
const (
	lookupCost = 3
	newKeyCost = 12
)

// element reads what the core could not find. A missing key gives 0, and is added.
func element(c *basic.Call, a *basic.Access) (value.Value, error) {
	zero := value.OfInt(0)
	name, isKey, err := mapKey(c, a)
	if err != nil {
		return zero, err
	}
	if !isKey {
		carry(c, a)
		return a.Get()
	}
	if v, found := a.Base.Table().Get(strings.ToLower(name)); found {
		return v, nil
	}
	if !a.Writing {
		a.Base.Unshare()
	}
	return zero, put(c, a.Base.Table(), name, zero)
}

func setElement(c *basic.Call, a *basic.Access, v value.Value) error {
	name, isKey, err := mapKey(c, a)
	if err != nil {
		return err
	}
	if !isKey {
		carry(c, a)
		return a.Set(v)
	}
	return put(c, a.Base.Table(), name, v)
}

// carry lets a subscript run over into the rows before or after. The original
// checks only that the element is somewhere in the array, and programs rely on that.
func carry(c *basic.Call, a *basic.Access) {
	g := a.Base.Grid()
	if g == nil || len(a.Keys) < 2 || len(a.Keys) != len(g.Dims()) {
		return
	}
	position, inRange := 0.0, true
	for i, dim := range g.Dims() {
		if !a.Keys[i].Is(value.Number) {
			return
		}
		offset := math.Trunc(a.Keys[i].Num()) - float64(dim.Low)
		position = float64(position*float64(dim.Len)) + offset
		inRange = inRange && offset >= 0 && offset < float64(dim.Len)
	}
	if inRange || !(position >= 0 && position < float64(g.Len())) {
		return
	}
	c.Charge(lookupCost)
	rest := int(position)
	for i, dim := range slices.Backward(g.Dims()) {
		a.Keys[i], rest = value.OfInt(int64(dim.Low+rest%dim.Len)), rest/dim.Len
	}
}

func put(c *basic.Call, t *value.Table, name string, v value.Value) error {
	before := t.Len()
	err := Put(t, name, v)
	c.Charge(newKeyCost * (t.Len() - before))
	return err
}

// mapKey returns the key that an access names, unless it is one of an array.
// A string subscript turns a variable that is 0 or an empty array into a map.
func mapKey(c *basic.Call, a *basic.Access) (name string, isKey bool, err error) {
	if len(a.Keys) == 1 && a.Keys[0].Is(value.Text) && !a.Base.Is(value.Map) {
		if IsEmpty(*a.Base) {
			*a.Base = value.OfTable(&value.Table{})
		} else if !a.Base.Is(value.Array) || !isNumeral(a.Keys[0].Text()) {
			return "", false, source.NotIndexable.Errorf("%s is %s, so it has no field %.40q", subject(a), a.Base.Kind(), a.Keys[0].Text())
		}
	}
	if !a.Base.Is(value.Map) {
		return "", false, nil
	}
	if len(a.Keys) != 1 {
		return "", false, source.BadSubscript.Errorf("%s is a map, which takes 1 key, not %d", subject(a), len(a.Keys))
	}
	name, err = Text(a.Keys[0])
	c.Charge(lookupCost + len(name)/16)
	return name, true, err
}

func subject(a *basic.Access) string {
	if a.Name == "" {
		return "this value"
	}
	return a.Name
}

// Put sets a field of a map.
func Put(t *value.Table, name string, v value.Value) error {
	return t.Put(strings.ToLower(name), name, v)
}

// Field returns a field of a map, if v is one and has it.
func Field(v value.Value, name string) (field value.Value, found bool) {
	if !v.Is(value.Map) {
		return value.OfInt(0), false
	}
	if field, found = v.Table().Get(strings.ToLower(name)); !found {
		field = value.OfInt(0)
	}
	return field, found
}
