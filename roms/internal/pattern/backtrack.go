package pattern

import (
	"regexp/syntax"
	"slices"
	"strings"
	"unicode/utf8"

	"basalt/internal/limits"
)

// A backtracker matches an extended expression. It gives up after a number of
// steps, where libraries go by the clock, so it does the same on every host.
type backtracker struct {
	*extended
	text  string
	steps int

	// cells are the start and end of each capture, where each was last opened,
	// and the offset at which each instruction last chose between two ways.
	cells []int
	trail []note
}

// A note is a way that has yet to be tried, or else what a cell held before.
type note struct {
	index  int32 // an instruction, or the complement of a cell
	offset int32
}

func (e *extended) newBacktracker(text string) *backtracker {
	return &backtracker{extended: e, text: text, cells: slices.Repeat([]int{-1}, 3*e.captures+len(e.Inst))}
}

// find returns the first match at or after an offset, or nil.
func (b *backtracker) find(from int) []int {
	for start := from; start <= len(b.text) && b.steps <= limits.BacktrackSteps; start = after(b.text, start) {
		if end, found := b.run(b.Start, start, -1); found {
			match := slices.Clone(b.cells[:2*b.captures])
			match[0], match[1] = start, end
			b.steps += len(match)
			b.undo(0)
			return match
		}
	}
	return nil
}

// run matches from an instruction to the end of the expression, or of the
// rewritten group that it is in. A goal other than -1 is the offset to end at.
func (b *backtracker) run(pc, at, goal int) (end int, found bool) {
	base := len(b.trail)
	for b.steps++; b.steps <= limits.BacktrackSteps; b.steps++ {
		inst, ok := &b.Inst[pc], false
		if inst.Op != syntax.InstMatch && (inst.Op != syntax.InstCapture || inst.Arg%2 == 0 || b.groups[inst.Arg/2].role == capture) {
			pc, at, ok = b.step(pc, at)
		} else if goal < 0 || at == goal {
			return at, true
		}
		if !ok {
			if pc, at, ok = b.retreat(base); !ok {
				break
			}
		}
	}
	return 0, false
}

func (b *backtracker) step(pc, at int) (next, to int, ok bool) {
	inst := &b.Inst[pc]
	switch next = int(inst.Out); inst.Op {
	case syntax.InstNop:
		return next, at, true
	case syntax.InstAlt, syntax.InstAltMatch:
		chosen := 3*b.captures + pc
		if b.cells[chosen] == at { // a loop has gone round without matching anything
			return 0, 0, false
		}
		b.set(chosen, at)
		b.trail = append(b.trail, note{int32(inst.Arg), int32(at)})
		return next, at, true
	case syntax.InstEmptyWidth:
		return next, at, inst.MatchEmptyWidth(b.byteAt(at-1), b.byteAt(at))
	case syntax.InstCapture:
		return b.group(pc, at)
	case syntax.InstFail:
		return 0, 0, false
	}
	r, size := utf8.DecodeRuneInString(b.text[at:])
	return next, at + size, size > 0 && inst.MatchRune(r)
}

// byteAt serves for a character, since only ASCII makes words and lines.
func (b *backtracker) byteAt(offset int) rune {
	if offset < 0 || offset >= len(b.text) {
		return -1
	}
	return rune(b.text[offset])
}

// group opens or closes a capture, or matches the whole of any other group.
func (b *backtracker) group(pc, at int) (next, to int, ok bool) {
	inst := &b.Inst[pc]
	g, inside := b.groups[inst.Arg/2], int(inst.Out)
	switch opened := 2*b.captures + g.number; {
	case g.role == capture && inst.Arg%2 == 0:
		b.set(opened, at)
		return inside, at, true
	case g.role == capture:
		b.set(2*g.number, b.cells[opened])
		b.set(2*g.number+1, at)
		return inside, at, true
	case g.role == reference:
		to, ok = b.again(g.number, at, syntax.Flags(b.Inst[inside].Arg)&syntax.FoldCase != 0)
		return b.after[pc], to, ok
	}
	base := len(b.trail)
	if g.role == behind || g.role == notBehind {
		ok = b.endsAt(inside, at, g.reach)
	} else {
		to, ok = b.run(inside, at, -1)
	}
	if g.role == notAhead || g.role == notBehind {
		b.undo(base)
		return b.after[pc], at, !ok
	}
	if b.commit(base); g.role != atomic {
		to = at
	}
	return b.after[pc], to, ok
}

// again matches the text that a group has captured.
func (b *backtracker) again(number, at int, caseless bool) (to int, ok bool) {
	start, end := b.cells[2*number], b.cells[2*number+1]
	if to = at + end - start; start < 0 || to > len(b.text) {
		return 0, false
	}
	if caseless {
		b.steps += end - start
		return to, strings.EqualFold(b.text[start:end], b.text[at:to])
	}
	b.steps += (end - start) / 64
	return to, b.text[start:end] == b.text[at:to]
}

// endsAt reports whether a group matches some of the characters before an offset.
func (b *backtracker) endsAt(pc, at, reach int) bool {
	for start := at; b.steps <= limits.BacktrackSteps; reach-- {
		if _, found := b.run(pc, start, at); found || start == 0 || reach == 0 {
			return found
		}
		_, size := utf8.DecodeLastRuneInString(b.text[:start])
		start -= size
	}
	return false
}

func (b *backtracker) set(cell, offset int) {
	b.trail = append(b.trail, note{^int32(cell), int32(b.cells[cell])})
	b.cells[cell] = offset
}

// retreat goes back to the latest way, since base, that has yet to be tried.
func (b *backtracker) retreat(base int) (pc, at int, found bool) {
	for len(b.trail) > base {
		n := b.trail[len(b.trail)-1]
		if b.trail = b.trail[:len(b.trail)-1]; n.index >= 0 {
			return int(n.index), int(n.offset), true
		}
		b.cells[^n.index] = int(n.offset)
	}
	return 0, 0, false
}

func (b *backtracker) undo(base int) {
	for len(b.trail) > base {
		b.retreat(base)
	}
}

// commit forgets the choices since base, and keeps what was captured.
func (b *backtracker) commit(base int) {
	isChoice := func(n note) bool { return n.index >= 0 || int(^n.index) >= 3*b.captures }
	b.steps += (len(b.trail) - base) / 2
	for _, n := range slices.Backward(b.trail[base:]) {
		if isChoice(n) && n.index < 0 {
			b.cells[^n.index] = int(n.offset)
		}
	}
	b.trail = b.trail[:base+len(slices.DeleteFunc(b.trail[base:], isChoice))]
}
