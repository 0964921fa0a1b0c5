package numbered

import (
	"cmp"
	"slices"

	"basalt/basic/source"
	"basalt/basic/tree"
)

// A Line is a line of a listing, whose number has been read.
type Line struct {
	Number float64
	Pos    source.Pos
	Rest   Cursor
}

// Sort puts lines in order of number, and keeps the order of those that share one.
func Sort(lines []Line) {
	slices.SortStableFunc(lines, func(a, b Line) int { return cmp.Compare(a.Number, b.Number) })
}

// Label returns the label that jumps to the line go to.
func (l Line) Label() *tree.Label { return &tree.Label{Pos: l.Pos, Name: Label(l.Number)} }

// IsParameter reports whether a name is a parameter of a DEF, which may be nil.
func IsParameter(def *tree.Routine, name string) bool {
	return def != nil && slices.ContainsFunc(def.Params, func(param tree.Param) bool { return param.Var.Name == name })
}
