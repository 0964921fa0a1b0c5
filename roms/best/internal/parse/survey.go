package parse

import (
	"slices"
	"strings"

	"basalt/roms/best/internal/lex"
)

// A scope is what is known of the main program, or of a function, before it is parsed.
type scope struct {
	name      string
	variables map[string]bool // that something assigns to
	arrays    map[string]bool // that are dimensioned, or assigned to with subscripts
	params    []string
	formula   bool // a function of one line, whose other names are the main program's
	hasData   bool

	lone   map[string][]int  // the tokens that may define each label
	labels map[string][]int  // and those that do
	jumps  map[string]string // how each label is spelt by the first jump to it
	lines  map[string]string // labels of digits, by their form without leading zeros
}

func newScope(name string) *scope {
	return &scope{
		name: name, variables: map[string]bool{}, arrays: map[string]bool{},
		lone: map[string][]int{}, labels: map[string][]int{}, jumps: map[string]string{}, lines: map[string]string{},
	}
}

// A survey is a first look at the statements. With no brackets or reserved
// words to go by, "f x" and "end" mean nothing until it is known which names
// the whole program uses for functions, variables and labels. It finds no
// errors: the parser does.
type survey struct {
	cursor
	words   *Vocabulary
	scopes  map[string]*scope // the main program is ""
	open    []*scope
	isLabel map[int]bool
	written map[string]bool // the names that anything assigns to, in whatever scope
}

// surveyOf takes no labels from the tokens between spent and start: lines typed earlier, which cannot be jumped to.
func surveyOf(tokens []lex.Token, words *Vocabulary, spent, start int) *survey {
	s := &survey{cursor: cursor{tokens: tokens}, words: words, scopes: map[string]*scope{"": newScope("")}, isLabel: map[int]bool{}, written: map[string]bool{}}
	s.open = []*scope{s.scopes[""]}
	for i, t := range tokens {
		if t.Is("DEF") && tokens[i+1].Kind == lex.Word && (i == 0 || !tokens[i-1].Is("END")) {
			s.scopes[tokens[i+1].Text] = newScope(tokens[i+1].Text) // it may be called before it is defined
		}
	}
	for branch := false; s.at < len(tokens); {
		s.statement(!branch && (s.at < spent || s.at >= start))
		for !s.endsAt(0) && !s.is("THEN") {
			if word, words := s.keyword(); word == "GOTO" || word == "GOSUB" {
				s.at += words
				s.jumps()
			} else {
				s.at++
			}
		}
		t := s.next()
		if branch = !t.EndsLine(); t.Kind == lex.End {
			s.open = s.open[:1] // a typed line follows
		}
	}
	for _, in := range s.scopes {
		s.chooseLabels(in)
	}
	return s
}

func (s *survey) scope() *scope { return s.open[len(s.open)-1] }

// statement looks at the start of one. It is not labelled in a branch of IF, where a lone word is a jump.
func (s *survey) statement(labelled bool) {
	in := s.scope()
	if t := s.peek(0); labelled && t.Kind == lex.Number {
		s.defineLabel(in, s.at)
		if line := strings.TrimLeft(t.Text, "0"); in.lines[line] == "" {
			in.lines[line] = t.Text
		}
		s.at++
	}
	if t := s.peek(0); labelled && t.Kind == lex.Word && s.peek(1).EndsLine() && !reserved(t) {
		in.lone[t.Text] = append(in.lone[t.Text], s.at)
	}
	word, words := s.keyword()
	if word == "GOTO" || word == "GOSUB" || s.is("ELSE") {
		return
	}
	s.at += words
	switch word {
	case "DEF":
		s.function()
	case "ENDDEF":
		s.open = s.open[:max(len(s.open)-1, 1)]
	case "DATA":
		in.hasData = true
	case "RESTORE", "RESTORETO":
		s.accept("TO")
		s.jumps()
	case "INPUT", "READ", "FOR", "LET":
		if s.accept("("); s.peek(0).Kind == lex.Text {
			s.at++
			s.accept(";")
			s.accept(",")
		}
		s.places()
	case "DIM":
		for s.places(); s.is("=") && s.peek(1).Is("("); s.places() {
			s.at += s.pastBrackets(1)
			s.accept(",")
		}
	case "":
		if s.startsAssignment(&s.cursor) {
			s.places()
		}
	}
}

// startsAssignment reports whether a statement that has no keyword assigns.
// A command or a function takes its whole line, even if "=" is in it.
func (s *survey) startsAssignment(c *cursor) bool {
	if t := c.peek(0); t.Kind == lex.Word && s.scopes[t.Text] != nil {
		return assigns(c.peek(1))
	}
	if b, words := s.words.builtin(c.peek(0), c.peek(1)); b != nil && (words > 1 || b.Results() == 0) {
		return assigns(c.peek(c.pastBrackets(1)))
	}
	return c.peek(0).IsName() && assigns(c.peek(c.pastPlaces()))
}

func (s *survey) places() {
	for end := s.at + s.pastPlaces(); s.at < end; {
		t := s.next()
		if t.IsName() {
			in, name := s.scope(), t.Text
			if t.Kind == lex.Scoped {
				in, name = s.scopes[""], strings.TrimPrefix(name, ".") // another function's never meets a built-in
			}
			in.variables[name], s.written[name[strings.IndexByte(name, '.')+1:]] = true, true
			in.arrays[name] = in.arrays[name] || s.is("(")
		}
		s.at += s.pastBrackets(0)
	}
}

func (s *survey) function() {
	if s.peek(0).Kind != lex.Word {
		return
	}
	in := newScope(s.next().Text)
	for ; !s.endsAt(0) && !s.is("="); s.at++ {
		if t := s.peek(0); t.Kind == lex.Word {
			in.params, in.variables[t.Text], s.written[t.Text] = append(in.params, t.Text), true, true
		}
	}
	if in.formula = s.is("="); !in.formula {
		s.open = append(s.open, in)
	}
	s.scopes[in.name] = in
}

func (s *survey) jumps() {
	for ; !s.endsAt(0); s.at++ {
		if t := s.peek(0); t.Kind == lex.Word && s.scope().jumps[t.Text] == "" {
			s.scope().jumps[t.Text] = t.Spelling()
		}
	}
}

func (s *survey) defineLabel(in *scope, token int) {
	name := lex.Fold(s.tokens[token].Text)
	in.labels[name], s.isLabel[token] = append(in.labels[name], token), true
}

// chooseLabels decides which lone words are labels. One that could be a
// statement is a label only if a jump names it; and then, since END may be in
// the program as well as a label "end", only the one that is spelt as in the jump.
func (s *survey) chooseLabels(in *scope) {
	for name, tokens := range in.lone {
		word := s.tokens[tokens[0]]
		if !s.means(word) {
			for _, token := range tokens {
				s.defineLabel(in, token)
			}
		} else if spelling := in.jumps[name]; spelling != "" {
			alike := slices.IndexFunc(tokens, func(token int) bool { return s.tokens[token].Spelling() == spelling })
			s.defineLabel(in, tokens[max(alike, 0)])
		}
	}
}

// means reports whether a word is a statement by itself.
func (s *survey) means(word lex.Token) bool {
	joined, _ := keyword(word, lex.Token{})
	b, _ := s.words.builtin(word, lex.Token{})
	return joined != "" || b != nil || s.scopes[word.Text] != nil
}
