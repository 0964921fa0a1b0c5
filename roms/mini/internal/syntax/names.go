package syntax

import (
	"slices"
	"strings"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// IsText reports whether a variable, or an array's elements, hold strings.
func IsText(name string) bool { return strings.HasSuffix(strings.TrimSuffix(name, "()"), "$") }

func isWhole(name string) bool { return strings.HasSuffix(strings.TrimSuffix(name, "()"), "%") }

// AppearsOnUse reports whether a variable or an array exists before it is given a value.
func AppearsOnUse(name string, classic bool) bool {
	return classic || utf8.RuneCountInString(strings.TrimRight(name, "$()")) <= 2
}

// Undeclared returns the error for using an array that does not exist.
func Undeclared(array string) *source.Error {
	name := strings.TrimSuffix(array, "()")
	return source.NotIndexable.Errorf("there is no function or array %s: an array with a name over two letters needs a DIM", name).About(name)
}

// peekName returns the name that comes next, in upper case, and its size in the line.
func (p *parser) peekName() (name string, size int) {
	word := p.Word()
	if p.Crunched {
		word = word[:p.crunchedSize(word)]
	}
	if word == "" {
		return "", 0
	}
	name, size = strings.ToUpper(word), len(word)
	if rest := p.Rest()[size:]; p.classic && rest != "" && strings.Contains("%!#", rest[:1]) && !IsText(name) {
		return name + rest[:1], size + 1
	}
	return name, size
}

// crunchedSize returns how much of a word is a name: up to the first keyword
// that lies beyond any name that the program or the language is known to have.
func (p *parser) crunchedSize(word string) int {
	const longestKnown = 40
	from := 1
	for size := 3; size <= min(len(word), longestKnown); size++ {
		if name := strings.ToUpper(word[:size]); p.defined[name]+p.defined[name+"()"] > 0 || p.dialect.Lookup(name) != nil {
			from = size
		}
	}
	for i := from; i < len(word); i++ {
		if slices.ContainsFunc(joiners(), func(k string) bool { return strings.EqualFold(word[i:min(i+len(k), len(word))], k) }) {
			return i
		}
	}
	return len(word)
}

// name takes the name of a variable, an array or a function, with the suffix of its type.
func (p *parser) name() string {
	name, size := p.peekName()
	if name == "" || p.reserved(name) && name != "ON" {
		p.Expected("a variable")
		return "?"
	}
	p.Take(size, rom.Name)
	return p.suffixed(name)
}

// suffixed returns a name with the suffix that DEFINT or its kin has given it.
func (p *parser) suffixed(name string) string {
	if initial := name[0] - 'A'; initial < 26 && p.suffixes[initial] != 0 && !strings.ContainsAny(name, "$%!#") {
		return name + string(rune(p.suffixes[initial]))
	}
	return strings.TrimSuffix(name, "!")
}

// variable reads a variable, an element, or a whole array written as A().
func (p *parser) variable() (place tree.Expr, root *tree.Var) {
	root = &tree.Var{Pos: p.Pos(), Name: p.name()}
	if !p.Symbol("(") {
		if numbered.IsParameter(p.scope, root.Name) {
			root.Scope = p.scope.Name
		}
		return root, root
	}
	root.Name += "()"
	if p.Symbol(")") {
		return root, root
	}
	keys := p.expressions()
	p.Expect(")")
	return &tree.Index{Pos: root.Pos, Base: root, Keys: keys}, root
}

// use reads a variable for its value.
func (p *parser) use() tree.Expr {
	place, root := p.variable()
	if p.defined[root.Name] > 0 || root.Scope != "" || p.typed {
		return place
	}
	// IFA=BTHEN100 is a good assignment, but of a name that nobody would write.
	const unlikely = 100
	if slices.ContainsFunc(joiners()[:4], func(k string) bool { return strings.Contains(root.Name, k) }) {
		p.doubt += unlikely
	}
	p.doubt++
	if strings.HasSuffix(root.Name, "()") {
		p.unknown = append(p.unknown, root)
	}
	return place
}

// A target is a place that a statement stores into.
type target struct {
	place tree.Expr
	name  string
}

func (p *parser) target() target {
	place, root := p.variable()
	if place == root && strings.HasSuffix(root.Name, "()") {
		p.Fail(source.Errorf(root.Pos, "a subscript is needed between the brackets of %s", root.Name))
	}
	p.names = append(p.names, root.Name)
	return target{place, root.Name}
}

func (p *parser) targets() []target { return numbered.List(&p.Cursor, p.target) }

// store returns the assignment of x to t.
func (p *parser) store(t target, x tree.Expr) statement {
	return tree.Let(p.here, t.place, fitted(t.name, x))
}

// fitted rounds x if it is meant for a % variable.
func fitted(name string, x tree.Expr) tree.Expr {
	if isWhole(name) {
		return rounded(x)
	}
	return x
}

func rounded(x tree.Expr) tree.Expr { return call(x.Position(), "CINT", x) }

func call(at source.Pos, name string, args ...tree.Expr) *tree.Call {
	return &tree.Call{Pos: at, Name: name, Args: args}
}
