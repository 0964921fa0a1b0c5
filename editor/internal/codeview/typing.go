package codeview

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
	"basalt/internal/suggest"
)

const indentUnit = "  "

// typeText types at the cursor. In a numbered program, the editor numbers a line that is begun
// with a letter, and takes back the number it supplied if the user types their own.
func (e *Editor) typeText(text string) {
	if text == "" {
		return
	}
	line := e.text.Cursor().Line
	digit := '0' <= text[0] && text[0] <= '9'
	switch {
	case digit && e.numberUnused():
		e.text.Select(e.text.LineSpan(line))
	case !digit && text[0] != ' ' && e.text.Line(line) == "" && e.text.Selection().Empty() && e.numbered():
		text = e.numberUnder(line, " ") + text
	}
	e.text.Type(text)
}

// supplied says where and when Enter last supplied a line number.
type supplied struct{ line, revision int }

func (e *Editor) numberUnused() bool {
	return e.supplied != supplied{} && e.supplied.revision == e.text.Revision() && onlyNumber(e.text.Line(e.supplied.line))
}

// withdrawNumber removes a line that holds nothing but the number that Enter supplied, once the user has left it.
func (e *Editor) withdrawNumber(leaving bool) {
	cursor, line := e.text.Cursor(), e.supplied.line
	if !e.numberUnused() || cursor.Line == line && !leaving || !e.text.Selection().Empty() {
		return
	}
	if cursor.Line > line {
		cursor.Line--
	}
	e.text.Replace(e.text.Lines(line, line), "")
	e.text.MoveTo(cursor)
	e.stale = true
}

func onlyNumber(line string) bool {
	_, rest, ok := listing.Split(line)
	return ok && strings.TrimSpace(rest) == ""
}

// numberUnder returns the start of a new line under the given one, or "" if no number is free.
func (e *Editor) numberUnder(line int, gap string) string {
	n, ok := e.program.Between(line)
	if !ok {
		e.note = note{"No line number is free here. Ctrl+R renumbers the program.", theme.Warn}
		return ""
	}
	return n.String() + gap
}

func (e *Editor) newLine() {
	e.text.Group(func() {
		e.text.Insert("")
		if e.numbered() {
			e.newNumberedLine()
		} else {
			e.newIndentedLine()
		}
	})
}

func (e *Editor) newNumberedLine() {
	at := e.text.Cursor()
	line := e.text.Line(at.Line)
	_, rest, hasNumber := listing.Split(line)
	switch {
	case onlyNumber(line):
		e.text.Replace(e.text.LineSpan(at.Line), "\n") // Enter twice leaves a blank line
	case line == "":
		e.text.Insert("\n")
	case hasNumber && at.Offset < len(line)-len(rest):
		e.text.InsertLine(at.Line, e.numberUnder(at.Line-1, " "))
		e.text.MoveTo(e.text.LineEnd(at.Line))
	default:
		gap := " " + strings.TrimPrefix(buffer.Indent(rest), " ")
		e.text.Insert("\n" + e.numberUnder(at.Line, gap))
	}
	e.supplied = supplied{line: e.text.Cursor().Line, revision: e.text.Revision()}
}

// newIndentedLine keeps the indentation, deepens it after the head of a block, and
// first brings the end of a block back under its head.
func (e *Editor) newIndentedLine() {
	at := e.text.Cursor()
	head := e.text.Line(at.Line)[:at.Offset]
	indent := buffer.Indent(head)
	if at.Line > 0 && closesBlock(head) && indent == indentAfter(e.text.Line(at.Line-1)) {
		outer := outdent(indent)
		e.text.Replace(buffer.Span{From: buffer.Pos{Line: at.Line}, To: at}, outer+head[len(indent):])
		head = outer + head[len(indent):]
	}
	e.text.Insert("\n" + indentAfter(head))
}

func indentAfter(line string) string {
	indent := buffer.Indent(line)
	switch {
	case !opensBlock(line):
		return indent
	case strings.HasSuffix(indent, "\t"):
		return indent + "\t"
	}
	return indent + indentUnit
}

func outdent(indent string) string {
	if outer, ok := strings.CutSuffix(indent, "\t"); ok {
		return outer
	}
	return indent[:max(len(indent)-len(indentUnit), 0)]
}

// The words that begin and end blocks are much the same in every BASIC that has blocks.
func opensBlock(line string) bool {
	words := wordsOf(line)
	if len(words) == 0 {
		return false
	}
	switch last := words[len(words)-1]; words[0] {
	case "FOR", "WHILE", "DO", "REPEAT":
		return !slices.ContainsFunc(words, func(w string) bool { return w == "NEXT" || w == "WEND" || w == "UNTIL" })
	case "SUB", "FUNC", "FUNCTION", "SUBROUTINE", "DEF":
		return !strings.Contains(line, "=")
	case "IF":
		return last == "THEN" || !slices.Contains(words, "THEN")
	case "ELSE", "ELSEIF", "ELIF", "TRY", "CATCH", "SELECT":
		return true
	}
	return false
}

func closesBlock(line string) bool {
	words := append(wordsOf(line), "")
	return slices.Contains([]string{"NEXT", "WEND", "UNTIL", "REDO", "FI", "ELSE", "ELSEIF", "ELIF", "CATCH",
		"END", "ENDIF", "ENDWHILE", "ENDDEF", "ENDTRY", "ENDFUNCTION", "ENDSUBROUTINE"}, words[0]) &&
		// An END on its own closes a routine, which is at most one level deep; deeper, it stops the program.
		(words[0] != "END" || words[1] != "" || outdent(buffer.Indent(line)) == "")
}

func wordsOf(line string) []string {
	return strings.FieldsFunc(strings.ToUpper(line), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_'
	})
}

// tab completes the word before the cursor, or else indents.
func (e *Editor) tab(back bool) {
	selection := e.text.Selection()
	switch {
	case back || selection.From.Line != selection.To.Line:
		e.shiftLines(back)
	case !selection.Empty() || !e.complete():
		e.text.Insert(indentUnit)
	}
}

func (e *Editor) shiftLines(back bool) {
	first, last := e.text.SelectedLines()
	whole := !e.text.Selection().Empty()
	e.text.Group(func() {
		for i := first; i <= last; i++ {
			line := e.text.Line(i)
			start := 0
			if _, rest, ok := listing.Split(line); ok && e.language.NeedsNumbers() {
				start = len(line) - len(strings.TrimPrefix(rest, " "))
			}
			indent := buffer.Indent(line[start:])
			span := buffer.Span{From: buffer.Pos{Line: i, Offset: start}, To: buffer.Pos{Line: i, Offset: start + len(indent)}}
			if back {
				e.text.Replace(span, outdent(indent))
			} else if line != "" {
				e.text.Replace(span, indent+indentUnit)
			}
		}
		if whole {
			e.text.Select(buffer.Span{From: buffer.Pos{Line: first}, To: e.text.LineEnd(last)})
		}
	})
}

// complete finishes the word before the cursor as far as it is certain, and reports whether there is such a word.
func (e *Editor) complete() bool {
	word := buffer.Span{From: e.text.WordAt(e.text.Cursor()).From, To: e.text.Cursor()}
	begun := e.text.Slice(word)
	if begun == "" || unicode.IsDigit(rune(begun[0])) {
		return false
	}
	matches := slices.DeleteFunc(suggest.Complete(begun, e.language.Words()), func(w string) bool { return w == begun })
	if len(matches) == 0 {
		e.note = note{fmt.Sprintf("No other word starts with %s.", begun), theme.Muted}
		return true
	}
	e.text.Replace(word, suggest.CommonStart(matches))
	if len(matches) > 1 {
		e.note = note{strings.Join(matches[:min(len(matches), 30)], "   "), theme.Cool}
	}
	return true
}

// duplicateLines copies the selected lines under themselves. A single numbered line gets a new number.
func (e *Editor) duplicateLines() {
	first, last := e.text.SelectedLines()
	lines := e.text.Slice(buffer.Span{From: buffer.Pos{Line: first}, To: e.text.LineEnd(last)})
	if _, rest, ok := listing.Split(lines); ok && first == last && e.numbered() {
		lines = e.numberUnder(last, "") + rest
	}
	e.text.Replace(buffer.Span{From: e.text.LineEnd(last), To: e.text.LineEnd(last)}, "\n"+lines)
}
