package lex

import (
	"cmp"
	"path"
	"strings"

	"basalt/basic/source"
)

// An IncludeFunc reads the file that a program names at a place.
type IncludeFunc func(at source.Pos, name string) (*source.File, error)

// Tokens returns the tokens of a file, without remarks, and with those of the
// files that it includes in place. The last is End.
func Tokens(file *source.File, include IncludeFunc) []Token {
	s := splicer{include: include, included: map[string]bool{identity(file): true}}
	s.splice(file)
	s.add(Token{Pos: file.At(len(file.Text) - 1), Kind: End})
	return s.tokens
}

type splicer struct {
	include  IncludeFunc
	included map[string]bool
	tokens   []Token
	fileEnd  source.Pos // of the included file that has just ended
	failed   bool       // after which no more files are read
}

func identity(file *source.File) string { return strings.ToLower(path.Join("/", file.Name)) }

func (s *splicer) splice(file *source.File) {
	lexer, spaced := Lexer{File: file}, true
	for t := lexer.Next(); t.Kind != End; t = lexer.Next() {
		switch {
		case lexer.InRemark:
			s.refuse(t, "this [ starts a remark that no ] ends")
		case t.Kind == Include:
			s.spliceInclude(t)
		case t.Kind == Newline && t.Offset == len(file.Text)-1:
			s.fileEnd = cmp.Or(s.fileEnd, t.Pos) // an included file may be a part of a line
		case t.Kind != Remark:
			t.Spaced = t.Spaced || spaced
			s.add(t)
		}
		spaced = t.Kind == Remark || t.Kind == Include
	}
}

// add puts the end of a line where its last token is, even if that came from another file.
func (s *splicer) add(t Token) {
	if t.EndsLine() && s.fileEnd.Known() {
		t.Pos, t.Size = s.fileEnd, 1
	}
	s.tokens, s.fileEnd = append(s.tokens, t), source.Pos{}
}

func (s *splicer) spliceInclude(t Token) {
	if s.failed {
		return
	}
	name, again := strings.CutPrefix(strings.TrimSpace(t.Text), "+")
	file, err := s.include(t.Pos, strings.TrimSpace(name))
	if err != nil {
		s.refuse(t, source.Place(err, t.Pos).Message)
	} else if again || !s.included[identity(file)] {
		s.included[identity(file)] = true
		s.splice(file)
	}
}

func (s *splicer) refuse(t Token, why string) {
	t.Kind, t.Text, s.failed = Bad, why, true
	s.tokens = append(s.tokens, t)
}
