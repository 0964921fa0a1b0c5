package basic

import (
	"strconv"
	"strings"

	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/value"
)

// An Access is one use of subscripts, as Rules.Element and Rules.SetElement see it.
type Access struct {
	// Name is the variable that is subscripted, for messages. It may be "".
	Name string

	// Base is what is subscripted, and may be of any kind. Replace it to make
	// an array or a map appear on first use.
	Base *value.Value

	// Keys are the subscripts. They may be changed, say to round them.
	Keys []value.Value

	// Writing says that the access is part of an assignment, so Base is
	// unshared. Otherwise call Base.Unshare before changing what is in it.
	Writing bool

	vm *VM
}

// Position returns the flat position in the array Base that Keys name, after
// converting them to numbers and truncating them.
func (a *Access) Position() (int, error) {
	grid := a.Base.Grid()
	if grid == nil {
		return 0, source.NotIndexable.Errorf("%s is not an array", a.subject()).About(a.Name)
	}
	dims := grid.Dims()
	if len(a.Keys) != len(dims) {
		return 0, source.BadSubscript.Errorf("%s takes %s, not %d", a.subject(), plural(len(dims), "subscript"), len(a.Keys))
	}
	position := 0
	for i, dim := range dims {
		key, err := a.vm.convert(a.Keys[i], value.Number)
		if err != nil {
			return 0, source.TypeMismatch.Errorf("a subscript of %s must be a number, not %s", a.subject(), a.Keys[i].Kind())
		}
		low, n := dim.Low+a.vm.origin, maths.Int(key.Num())
		if n < low || n >= low+dim.Len {
			return 0, a.outOfRange(key.Num(), low, dim.Len)
		}
		position = position*dim.Len + n - low
	}
	return position, nil
}

func (a *Access) outOfRange(key float64, low, count int) error {
	subscript := strconv.FormatFloat(key, 'g', 10, 64)
	if count == 0 {
		return source.BadSubscript.Errorf("subscript %s is out of range: %s is empty", subscript, a.subject())
	}
	return source.BadSubscript.Errorf("subscript %s is out of range: %s goes from %d to %d", subscript, a.subject(), low, low+count-1)
}

// Get reads the element at Position.
func (a *Access) Get() (value.Value, error) {
	position, err := a.Position()
	if err != nil {
		return value.Value{}, err
	}
	return a.Base.Grid().At(position), nil
}

// Set replaces the element at Position.
func (a *Access) Set(v value.Value) error {
	position, err := a.Position()
	if err == nil {
		a.Base.Grid().Set(position, v)
	}
	return err
}

func (a *Access) subject() string {
	if a.Name == "" {
		return "this value"
	}
	return strings.TrimSuffix(a.Name, "()")
}

func plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}
