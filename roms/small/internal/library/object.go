package library

import (
	"fmt"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

// Images, forms and windows are maps, whose tag gives them methods.
const (
	imageTag = 1 + iota
	formTag
	windowTag
)

// tagOf returns the sort of object that has a method.
func tagOf(method string) uint8 {
	switch method {
	case "show", "hide", "draw", "clip", "save", "paste", "filter":
		return imageTag
	case "doevents", "refresh", "close":
		return formTag
	}
	return windowTag
}

func isA(v value.Value, tag uint8) bool { return v.Is(value.Map) && v.Table().Tag == tag }

func hasMethod(c *basic.Call) error { return c.ReturnBool(isA(c.Arg(0), tagOf(c.Text(1)))) }

// method makes the row of a method, whose first argument is its object. It gives 0 unless it says otherwise.
func method(name, params string, cost int, do func(*State, *basic.Call) error) basic.Builtin {
	tag := tagOf(strings.Fields(name)[0])
	if !strings.Contains(name, " ") {
		name = "." + name
	}
	checked := func(s *State, c *basic.Call) error {
		if !isA(c.Arg(0), tag) {
			return fmt.Errorf("this value has no method %s", name)
		}
		if err := do(s, c); err != nil {
			return err
		}
		return c.ReturnInt(0)
	}
	return basic.Builtin{Name: tree.Hidden(name), Sig: "&self?" + params + " -> int", Cost: cost, Do: onCanvas(checked)}
}

type field struct {
	name  string
	value value.Value
}

func whole(name string, n int) field { return field{name, value.OfInt(int64(n))} }

// record returns a new map.
func record(c *basic.Call, tag uint8, fields ...field) value.Value {
	v := value.OfTable(&value.Table{Tag: tag})
	c.Charge(12 * len(fields))
	set(v, fields...)
	return v
}

// set changes fields of a map that is not shared. One at the limit on keys gets no new ones.
func set(object value.Value, fields ...field) {
	for _, f := range fields {
		_ = variant.Put(object.Table(), f.name, f.value)
	}
}

func intField(object value.Value, name string, absent int) int {
	const far = 1 << 30
	v, found := variant.Field(object, name)
	f, err := variant.Real(v)
	if !found || err != nil {
		return absent
	}
	return min(max(maths.Int(f), -far), far)
}

func textField(object value.Value, name string) string {
	v, _ := variant.Field(object, name)
	return v.Text()
}
