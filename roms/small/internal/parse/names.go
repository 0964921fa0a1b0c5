package parse

import (
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

// names is what the first pass learns. Its keys are qualified names.
type names struct {
	main      *unit
	routines  map[string]source.Pos
	variables map[string]bool // assigned or declared somewhere
	constants map[string]bool
	labels    map[string]bool
	methods   map[string]bool // the fields that may hold a routine
	copied    map[string]bool // the fields that are given another variable's value

	pointers bool // the program refers to a routine with @
	objects  bool // it makes an image, a form or a window
	events   bool // it has routines that events call
	traces   bool // it has TRON

	files  map[source.Pos]*source.File // by where they are included
	tokens map[*source.File][]lex.Token
}

func newNames() *names {
	return &names{
		main:      newUnit(""),
		routines:  map[string]source.Pos{},
		variables: map[string]bool{},
		constants: map[string]bool{},
		labels:    map[string]bool{},
		methods:   map[string]bool{},
		copied:    map[string]bool{},
		files:     map[source.Pos]*source.File{},
		tokens:    map[*source.File][]lex.Token{},
	}
}

func (n *names) tokensOf(file *source.File) []lex.Token {
	if n.tokens[file] == nil {
		n.tokens[file] = slices.DeleteFunc(lex.Scan(file.Text), func(t lex.Token) bool { return t.Kind == lex.Remark })
	}
	return n.tokens[file]
}

// A scope is the top level or the body of a routine.
type scope struct {
	outer  *scope
	name   string          // qualified; "" at the top level
	depth  int             // the parser's, directly in the body
	result *tree.Var       // of a FUNC
	locals map[string]bool // parameters and LOCALs, which are dynamic
	own    map[string]bool // made local by AUTOLOCAL, and lexical
	loops  []string        // the open ones, each "FOR" or "LOOP"
}

// qualify returns the name that a word has in the unit being read.
func (p *parser) qualify(word string) string { return p.unit.prefix + strings.ToLower(word) }

// routineName is where a routine is declared: nested ones are named by a path.
func (p *parser) routineName(in *scope, word string) string {
	word = strings.TrimSuffix(word, "$")
	if in.name == "" {
		return p.qualify(word)
	}
	return in.name + "/" + strings.ToLower(word)
}

// routine finds the routine that a word names here.
func (p *parser) routine(word string) (name string, found bool) {
	if strings.HasSuffix(word, "$") && p.known.variables[p.qualify(word)] {
		return "", false
	}
	for in := p.scope; in != nil; in = in.outer {
		if name = p.routineName(in, word); p.known.routines[name].Known() {
			return name, true
		}
	}
	return "", false
}

// result returns the variable that holds the result of the enclosing FUNC that a word names, or nil.
func (p *parser) result(word string) *tree.Var {
	for in := p.scope; in.outer != nil && !in.locals[word]; in = in.outer {
		if in.result != nil && in.name == p.routineName(in.outer, word) {
			return in.result
		}
	}
	return nil
}

func (p *parser) isLocal(word string) bool {
	for in := p.scope; in != nil; in = in.outer {
		if in.locals[word] {
			return true
		}
	}
	return false
}

func (p *parser) variable(at source.Pos, word string) *tree.Var {
	v := &tree.Var{Pos: at, Name: p.qualify(word)}
	if word == "SELF" {
		v.Name = "self" // one for all units, since a method may be called from another
		return v
	}
	for in := p.scope; in != nil; in = in.outer {
		if in.locals[word] {
			return v
		}
		if in.own[word] {
			v.Scope = in.name
			return v
		}
	}
	if p.scope.outer == nil {
		p.unit.globals[word] = true
	} else if p.unit.autoLocal && !p.unit.globals[word] && !p.known.constants[v.Name] {
		p.scope.own[word], v.Scope = true, p.scope.name
	}
	return v
}

// declare makes a parameter or a LOCAL of a word.
func (p *parser) declare(at source.Pos, word string) *tree.Var {
	if p.scope.outer != nil {
		p.scope.locals[word] = true
	}
	p.known.variables[p.qualify(word)] = true
	return p.variable(at, word)
}

// temporary returns a variable of the parser's own, which recursion leaves alone.
func (p *parser) temporary(name string) *tree.Var {
	return &tree.Var{Name: tree.Hidden(name), Scope: p.scope.name}
}

// name reads a word that the program may define.
func (p *parser) name() string {
	if t := p.peek(); t.Kind != lex.Word {
		p.expected("a name")
	} else if IsReserved(t.Text) {
		p.fail("%s is a keyword, so it cannot be used as a name", t.Text)
	}
	return p.next().Text
}

// function returns the built-in function that a word names, unless the program has taken the word.
func (p *parser) function(word string, called bool) *basic.Builtin {
	b := p.dialect.Lookup(strings.TrimSuffix(word, "$"))
	if b == nil || b.Results() == 0 {
		return nil
	}
	if p.known.variables[p.qualify(word)] && (!called || yields(b.Name)) && (!isSystemVariable(word) || p.isLocal(word)) {
		return nil
	}
	if least, _ := b.Arity(); least > 0 && !called {
		return nil
	}
	return b
}

func among(word, list string) bool { return word != "" && strings.Contains(list, " "+word+" ") }

// yields reports whether a built-in is none of the original's keywords, so
// that an old program may have an array of that name.
func yields(name string) bool {
	return among(name, " FRAMES KEYDOWN BUTTON TOUCHDOWN TOUCHX TOUCHY OSNAME OSVER BPP VIDADR TICKSPERSEC ")
}

func isSystemVariable(word string) bool {
	return among(word, " PI TRUE FALSE MAXINT NIL XMAX YMAX CWD HOME COMMAND COMMAND$ SBVER ")
}

// IsReserved reports whether a word in upper case is part of the syntax.
func IsReserved(word string) bool {
	return among(word, " AND AS BAND BOR BYREF CASE CATCH CONST DATA DECLARE DEF DIM DO ELIF ELSE ELSEIF END"+
		" ENDIF EQV EXIT EXPORT FI FILLED FOR FUNC GOSUB GOTO IF IMP IMPORT IN LET LIKE LOCAL LSHIFT"+
		" MDL MOD NAND NEXT NOR NOT ON OR PRINT REDIM REPEAT RESTORE RETURN RSHIFT SELECT STEP SUB THEN"+
		" TO TRY UNTIL USE USG USING WEND WHILE XNOR XOR ")
}
