package pattern

import (
	"fmt"
	"regexp/syntax"
	"strings"

	"basalt/internal/limits"
)

// Go's parser knows no lookaround, atomic groups or back references. So each is
// rewritten as a group with a telling name, which the backtracker obeys.

// A role is what a group is for.
type role uint8

const (
	capture role = iota
	ahead
	notAhead
	behind
	notBehind
	atomic
	reference
)

// markPrefix starts the name of a rewritten group. Its role and a group's number follow.
const markPrefix = "0_"

func mark(r role, group byte) string { return fmt.Sprintf("(?P<%s%d%d>", markPrefix, r, group) }

// markExtensions rewrites what Go's parser would refuse, and leaves the rest alone.
func markExtensions(rest string) string {
	var out strings.Builder
	for rest != "" {
		size, text := markOpening(rest)
		if size == 0 {
			size = tokenSize(rest)
			text = rest[:size]
		}
		if isReference(rest) {
			text = mark(reference, rest[1]-'0') + "x)" // the letter picks up whether case matters here
		}
		out.WriteString(text)
		rest = rest[size:]
	}
	return out.String()
}

func markOpening(rest string) (size int, marked string) {
	for r, opening := range [...]string{ahead: "(?=", notAhead: "(?!", behind: "(?<=", notBehind: "(?<!", atomic: "(?>"} {
		if opening != "" && strings.HasPrefix(rest, opening) {
			return len(opening), mark(role(r), 0)
		}
	}
	return 0, ""
}

// isReference tells \1 to \9 from an octal code such as \101.
func isReference(rest string) bool {
	octal := len(rest) > 3 && strings.Trim(rest[1:4], "01234567") == ""
	return len(rest) > 1 && rest[0] == '\\' && rest[1] >= '1' && rest[1] <= '9' && !octal
}

// tokenSize measures a quotation, an escape, a set, or else one byte.
func tokenSize(rest string) int {
	switch {
	case strings.HasPrefix(rest, `\Q`):
		quoted, _, _ := strings.Cut(rest, `\E`)
		return len(quoted)
	case rest[0] == '\\':
		return min(2, len(rest))
	case rest[0] != '[':
		return 1
	}
	set := strings.TrimPrefix(strings.TrimPrefix(rest[1:], "^"), "]")
	for set != "" && set[0] != ']' {
		size := 1
		if set[0] == '\\' {
			size = min(2, len(set))
		} else if name, _, closed := strings.Cut(set[:min(len(set), len("[:^xdigit:]"))], ":]"); closed && strings.HasPrefix(name, "[:") {
			size = len(name) + len(":]")
		}
		set = set[size:]
	}
	return len(rest) - len(set)
}

// An extended expression is one that needs backtracking.
type extended struct {
	*syntax.Prog
	groups   []group // by the parser's numbers, which count the rewritten ones too
	captures int     // the whole match included
	after    []int   // for an instruction that opens a group, the one that follows the group
}

type group struct {
	role   role
	number int // of a capture, or of the one that is referred to
	reach  int // the most characters that it matches
}

func compileExtended(parsed *syntax.Regexp) (e *extended, err error) {
	e = &extended{groups: make([]group, parsed.MaxCap()+1), captures: 1}
	e.survey(parsed)
	for _, g := range e.groups {
		if g.role == reference && g.number >= e.captures {
			return nil, fmt.Errorf(`the regular expression has no group for \%d to refer to`, g.number)
		}
	}
	if e.Prog, err = syntax.Compile(parsed.Simplify()); err != nil {
		return nil, err
	}
	// A repeated group is compiled several times, each with its opening before its closing.
	e.after = make([]int, len(e.Inst))
	openings := make([]int, len(e.groups))
	for pc, inst := range e.Inst {
		if inst.Op == syntax.InstCapture && inst.Arg%2 == 0 {
			openings[inst.Arg/2] = pc
		} else if inst.Op == syntax.InstCapture {
			e.after[openings[inst.Arg/2]] = int(inst.Out)
		}
	}
	return e, nil
}

// survey describes the groups in an expression, and returns the most characters that it matches.
func (e *extended) survey(r *syntax.Regexp) (reach int) {
	const endless = limits.TextBytes
	var g group
	if r.Op == syntax.OpCapture {
		if digits, marked := strings.CutPrefix(r.Name, markPrefix); marked && len(digits) == 2 && strings.Trim(digits, "0123456789") == "" {
			g = group{role: min(role(digits[0]-'0'), reference), number: int(digits[1] - '0')}
		}
		if g.role == capture {
			g.number = e.captures
			e.captures++
		}
	}
	for _, sub := range r.Sub {
		reach = min(reach+e.survey(sub), endless)
	}
	switch r.Op {
	case syntax.OpLiteral:
		return len(r.Rune)
	case syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return 1
	case syntax.OpStar, syntax.OpPlus:
		return endless
	case syntax.OpRepeat:
		if r.Max < 0 {
			return endless
		}
		return min(reach*r.Max, endless)
	case syntax.OpCapture:
		if g.reach = reach; g.role == reference {
			reach = endless
		}
		e.groups[r.Cap] = g
	}
	return reach
}
