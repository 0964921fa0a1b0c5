package syntax

import (
	"math"
	"regexp"
	"strings"
	"sync"

	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/internal/numbered"
)

// What the PC's LINE draws between its two points.
const (
	NoBox = iota
	OpenBox
	FilledBox
)

// IsOmitted reports whether an argument was left out between commas, as in LOCATE ,5.
func IsOmitted(v value.Value) bool { return v.Is(value.Number) && math.IsNaN(v.Num()) }

func omitted() tree.Expr { return tree.Float(math.NaN()) }

// pcForms are the statements that have the syntax of the IBM PC's BASIC.
func pcForms() map[string]form {
	gapped := func(name string) form {
		return form{parse: func(p *parser) statement {
			return &tree.Eval{Pos: p.here, X: p.checked(p.here, p.dialect.Lookup(name), numbered.List(&p.Cursor, p.optional))}
		}}
	}
	atPoint := func(name string, options int) form {
		return form{parse: func(p *parser) statement { return tree.Do(p.here, name, p.options(p.bracketedPoint(), options)...) }}
	}
	scripted := func(name string) form {
		return form{parse: func(p *parser) statement { return tree.Do(p.here, name, p.script()) }}
	}
	return map[string]form{
		"SCREEN": gapped(SetMode), "LOCATE": gapped("LOCATE"), "COLOR": gapped("COLOR"), "CLEAR": gapped("CLEAR"),
		"PSET": atPoint("PSET", 1), "PRESET": atPoint("PRESET", 1), "PAINT": atPoint("PAINT", 2), "CIRCLE": atPoint("CIRCLE", 5),
		"DRAW": scripted("DRAW"), "PLAY": scripted("PLAY"),
	}
}

func (p *parser) optional() tree.Expr {
	if p.ends() || p.Peek() == ',' {
		return omitted()
	}
	return p.expression()
}

// options adds so many arguments, each of which has a comma before it and may be left out.
func (p *parser) options(args []tree.Expr, count int) []tree.Expr {
	for range count {
		if p.Symbol(",") {
			args = append(args, p.optional())
		} else {
			args = append(args, omitted())
		}
	}
	return args
}

// bracketedPoint reads [STEP] (x, y), as whether it has STEP, x and y.
func (p *parser) bracketedPoint() []tree.Expr {
	step := 0.0
	if p.Keyword("STEP") {
		step = 1
	}
	p.Expect("(")
	point := append([]tree.Expr{tree.Float(step)}, p.point()...)
	p.Expect(")")
	return point
}

// seesBracketedPoint tells (x, y) from a value that starts with a bracket.
func (p *parser) seesBracketedPoint() bool {
	cursor, found := p.Cursor, p.findings
	defer func() { p.Cursor, p.findings = cursor, found }()
	if p.Keyword("STEP") {
		return true
	}
	return p.Symbol("(") && p.expression() != nil && p.Symbol(",")
}

// join reads the rest of the PC's LINE. It returns nil, having read nothing, if the LINE is mini's.
func (p *parser) join() statement {
	start := p.Cursor
	args := []tree.Expr{tree.Float(1), tree.Float(0), tree.Float(0)} // no step from the last point
	if p.seesBracketedPoint() {
		args = p.bracketedPoint()
		p.Expect("-")
	} else if !p.Symbol("-") || !p.seesBracketedPoint() {
		p.Cursor = start
		return nil
	}
	args = p.options(append(args, p.bracketedPoint()...), 1)
	box := NoBox
	if p.Symbol(",") {
		if box = FilledBox; !p.Keyword("BF") && p.Peek() != ',' {
			box = OpenBox
			p.Expect("B")
		}
		if p.Peek() == ',' {
			p.Fail(missing(p.Pos(), "dotted lines"))
		}
	}
	return tree.Do(p.here, Join, append(args, tree.Float(float64(box)))...)
}

// scriptVariable matches "XA$;" and "=N;", with which a PLAY or a DRAW brings in a variable.
var scriptVariable = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)[X=] *([A-Z][A-Z0-9]*[$%!#]?) *;`)
})

// script reads the argument of PLAY or DRAW, and joins in the variables that a string in quotes names.
func (p *parser) script() tree.Expr {
	x := p.expression()
	literal, ok := x.(*tree.Const)
	if !ok || !literal.Value.Is(value.Text) {
		return x
	}
	text, from := literal.Value.Text(), 0
	x = tree.Text("")
	add := func(y tree.Expr) { x = &tree.Binary{Pos: literal.Pos, Op: tree.Add, X: x, Y: y} }
	for _, match := range scriptVariable().FindAllStringSubmatchIndex(text, limits.Nesting/4) {
		add(tree.Text(text[from:match[0]]))
		v := &tree.Var{Pos: literal.Pos, Name: p.suffixed(strings.ToUpper(text[match[2]:match[3]]))}
		if from = match[1]; IsText(v.Name) {
			add(v)
		} else {
			add(call(v.Pos, "STR$", rounded(v)))
		}
	}
	add(tree.Text(text[from:]))
	return x
}
