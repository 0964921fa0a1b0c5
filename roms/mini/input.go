package mini

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine/input"
	"basalt/roms/mini/internal/syntax"
)

// firstArrow is mini's code for the left arrow; right, up and down follow it.
const firstArrow = 17

func inputWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: syntax.Input, Sig: "file, prompt$, kinds$", Cost: 10, Do: basic.Method((*state).input)},
		{Name: syntax.InputItem, Sig: "-> value", Do: basic.Method((*state).inputItem)},
		{Name: syntax.GetText, Sig: "file -> text", Cost: 2, Do: get(func(c *basic.Call, key string) error { return c.ReturnText(key) })},
		{Name: syntax.GetCode, Sig: "file -> float", Cost: 2, Do: get(returnCode)},
		{
			Name: "INKEY$", Sig: "[n] -> text", Usage: "INKEY$\nINKEY$(0)", Cost: 2, Do: basic.Method((*state).inkey),
			Help:    `The next key that has been typed, or "" if there is none; it never waits.`,
			Example: "PRINT \"Press a key\"\nK$ = INKEY$(0) : IF K$ = \"\" THEN VSYNC : GOTO 20\nPRINT ASC(K$)",
		},
	}
}

// keyText returns what a program reads for a keystroke, or "" if it reads nothing.
func (s *state) keyText(key input.Keystroke) string {
	arrow := slices.Index([]input.Key{input.Left, input.Right, input.Up, input.Down}, key.Key)
	switch {
	case arrow >= 0 && s.classic:
		return "\x00" + "KMHP"[arrow:arrow+1] // a PC's scan codes
	case arrow >= 0:
		return string(rune(firstArrow + arrow))
	case key.Key == input.Enter && !s.classic:
		return "\n"
	case key.Char() == 0:
		return ""
	}
	return string(key.Char())
}

// nextKey takes keystrokes from next until one reads as something, or none is left.
func (s *state) nextKey(next func() (input.Keystroke, bool)) string {
	for key, ok := next(); ok; key, ok = next() {
		if text := s.keyText(key); text != "" {
			return text
		}
	}
	return ""
}

func (s *state) inkey(c *basic.Call) error { return c.ReturnText(s.nextKey(s.Machine.Input.NextKey)) }

// get waits for a key, or reads a character of a file, which is "" at its end.
func get(give func(c *basic.Call, text string) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		f, err := s.channel(c)
		text := ""
		switch {
		case err != nil:
		case f != nil:
			text, err = f.readCharacter()
		default:
			if text = s.nextKey(s.Machine.Console.ReadKey); text == "" {
				return c.Wait()
			}
		}
		if err != nil {
			return err
		}
		return give(c, text)
	})
}

func returnCode(c *basic.Call, text string) error {
	if text == "" {
		return c.ReturnInt(-1)
	}
	r, _ := utf8.DecodeRuneInString(text)
	return c.ReturnInt(int(r))
}

// A question is an INPUT that is waiting for the keyboard.
type question struct {
	asked    bool // the prompt is on the screen
	answered int
}

// ask prints a prompt, once, and polls for the line typed after it.
func (s *state) ask(c *basic.Call, q *question, prompt string) (line string, entered bool) {
	if !q.asked {
		s.Print(c, prompt)
	}
	line, entered = s.Machine.Console.ReadLine()
	q.asked = !entered
	return line, entered
}

// input reads a value for each of the kinds, "$" or "#", into s.answers.
func (s *state) input(c *basic.Call) error {
	f, err := s.channel(c)
	if err != nil {
		return err
	}
	q, first := basic.Progress[question](c)
	if first {
		s.answers = nil
	}
	kinds := c.Text(2)
	if f != nil {
		return s.inputFromFile(c, f, kinds)
	}
	for len(s.answers) < len(kinds) {
		prompt := c.Text(1)
		if q.answered > 0 && s.classic {
			prompt = "?? "
		} else if q.answered > 0 {
			prompt = "??"
		}
		line, entered := s.ask(c, q, prompt)
		if !entered {
			return c.Wait()
		}
		q.answered++
		rest, understood := s.takeAnswers(c, line, kinds, true)
		switch {
		case s.classic && !understood:
			s.Print(c, "?Redo from start\n")
			s.answers, q.answered = nil, 0
		case s.classic && rest != "":
			s.Print(c, "?Extra ignored\n")
		}
	}
	return nil
}

// takeAnswers adds to s.answers what a line has for the kinds that are still
// wanted. It returns what is left, and whether each number was a proper one.
func (s *state) takeAnswers(c *basic.Call, line, kinds string, lastTakesAll bool) (rest string, understood bool) {
	understood = true
	for more := true; more && len(s.answers) < len(kinds); more = line != "" {
		var field string
		if kinds[len(s.answers)] == '$' {
			field, line = s.cutText(line, lastTakesAll && len(s.answers) == len(kinds)-1)
			s.answers = append(s.answers, value.OfText(field))
			continue
		}
		if strings.TrimSpace(line) == "" && !s.classic {
			break
		}
		field, line = cutNumber(line)
		n, whole := s.parseNumber(c, field)
		s.answers, understood = append(s.answers, value.OfFloat(n)), understood && whole
	}
	return line, understood
}

// cutNumber splits a line after a number, which spaces or a comma end.
func cutNumber(line string) (field, rest string) {
	line = strings.TrimSpace(line)
	end := strings.IndexAny(line, ", \t")
	if end < 0 {
		return line, ""
	}
	return line[:end], strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(line[end:]), ","))
}

// cutText splits a line after a string, which a comma ends unless it is the last one wanted.
func (s *state) cutText(line string, last bool) (field, rest string) {
	if s.classic {
		line = strings.Trim(line, " ")
		if quoted, ok := strings.CutPrefix(line, `"`); ok {
			field, rest, _ = strings.Cut(quoted, `"`)
			_, rest, _ = strings.Cut(rest, ",")
			return field, rest
		}
	}
	if last {
		return line, ""
	}
	field, rest, _ = strings.Cut(line, ",")
	return field, rest
}

func (s *state) inputItem(c *basic.Call) error {
	if len(s.answers) == 0 {
		return errors.New("the answer to this INPUT is lost: GOTO its line to ask again")
	}
	next := s.answers[0]
	s.answers = s.answers[1:]
	return c.Return(next)
}
