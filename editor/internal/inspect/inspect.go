// Package inspect writes out a stopped process for people: its variables, its calls and its place.
package inspect

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/editor/internal/codeview"
	"basalt/roms/rom"
)

// How much of a large value is shown.
const shownItems, shownCharacters = 8, 60

// Variables returns a process's variables, the current routine's first, marking those that differ from before, if that is not nil.
func Variables(p *rom.Process, before []codeview.Variable) (variables []codeview.Variable) {
	old := map[string]string{}
	for _, v := range before {
		old[v.Name] = v.Value
	}
	for _, v := range localsFirst(p) {
		if v.Value.Is(value.Routine) {
			continue
		}
		name, text := v.Name, describe(v.Value, true)
		if v.Scope != "" {
			name = v.Scope + "." + name
		}
		variables = append(variables, codeview.Variable{Name: name, Value: text, Changed: before != nil && old[name] != text})
	}
	return variables
}

func localsFirst(p *rom.Process) []basic.Variable {
	stack := p.Stack()
	current := slices.IndexFunc(stack, func(c basic.Caller) bool { return c.Routine != "" })
	var locals, others []basic.Variable
	for _, v := range p.Variables() {
		if current >= 0 && strings.EqualFold(v.Scope, stack[current].Routine) {
			locals = append(locals, v)
		} else {
			others = append(others, v)
		}
	}
	return append(locals, others...)
}

// describe writes out a value briefly, and a collection's first items if open.
func describe(v value.Value, open bool) string {
	switch v.Kind() {
	case value.Int:
		return strconv.FormatInt(v.Int(), 10)
	case value.Float:
		return fmt.Sprintf("%.12g", v.Num())
	case value.Complex:
		re, im := v.Parts()
		return fmt.Sprintf("%.9g%+.9gi", re, im)
	case value.Text:
		if v.Chars() > shownCharacters {
			return fmt.Sprintf("%.*q…", shownCharacters, v.Text())
		}
		return strconv.Quote(v.Text())
	case value.Array:
		return collection("[", "]", v.Grid().Len(), open, func(i int) string { return describe(v.Grid().At(i), false) })
	case value.Map:
		return collection("{", "}", v.Table().Len(), open, func(i int) string {
			entry := v.Table().At(i)
			return fmt.Sprintf("%.*s: %s", shownCharacters, entry.Name, describe(entry.Value, false))
		})
	}
	return "-"
}

func collection(opening, closing string, size int, open bool, item func(int) string) string {
	var items []string
	for i := 0; open && i < min(size, shownItems); i++ {
		items = append(items, item(i))
	}
	if len(items) < size {
		items = append(items, fmt.Sprintf("… %d in all", size))
	}
	return opening + strings.Join(items, ", ") + closing
}

// Calls returns the routines that a process is in, innermost first and the main program last.
func Calls(p *rom.Process) (calls []codeview.Call) {
	at := p.Pos()
	for _, caller := range p.Stack() {
		if caller.Routine == "" {
			caller.Routine = "GOSUB"
		}
		calls, at = append(calls, codeview.Call{Routine: caller.Routine, Place: Place(at, p.File())}), caller.From
	}
	return append(calls, codeview.Call{Routine: "program", Place: Place(at, p.File())})
}

// Line returns the number by which the user knows a place's line: its own, or else its position.
func Line(at source.Pos) string {
	if number := at.LineNumber(); number != "" {
		return number
	}
	return strconv.Itoa(at.Line())
}

// Typed reports whether a place is in a line typed at the prompt, or nowhere.
func Typed(at source.Pos) bool { return !at.Known() || at.File.Name == "" }

// Place returns "line 120", adding the file's name unless that is the main one.
func Place(at source.Pos, main *source.File) string {
	switch {
	case Typed(at):
		return "the prompt"
	case at.File.Name != main.Name:
		return fmt.Sprintf("line %s of %s", Line(at), path.Base(at.File.Name))
	}
	return "line " + Line(at)
}
