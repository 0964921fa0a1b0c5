package roms

import (
	"bytes"
	"path"
	"regexp"
	"strings"
	"unicode"

	"basalt/basic/source"
	"basalt/internal/textfile"
	"basalt/roms/rom"
)

// A Choice is the ROM for a file, with the file decoded for it.
type Choice struct {
	ROM  *rom.ROM
	File *source.File

	// Guessed says that neither the file's name nor a "#!" line chose the ROM,
	// so the user should be told.
	Guessed bool

	// Fault is set if the file compiles in no ROM. ROM is then the one that got furthest.
	Fault *source.Error
}

// Detect works out the dialect of a file. A "#!" line with "--rom NAME", or the
// extension, decides. Otherwise it is the first ROM that the whole file
// compiles in, starting with preferred if that is not nil. The error says that
// the file is not text.
func Detect(name string, data []byte, read rom.ReadFunc, preferred *rom.ROM) (Choice, error) {
	text, err := textfile.Decode(data)
	if err != nil {
		return Choice{}, err
	}
	if r, err := Named(declared(name, data)); err == nil {
		return Choice{ROM: r, File: r.NewFile(name, text)}, nil
	}
	candidates := []string{"small", "best", "b256"}
	if numbered(text) {
		candidates = []string{"mini", "classic", "super", "best", "small"}
	}
	if preferred != nil {
		candidates = append([]string{preferred.Name}, candidates...)
	}
	var furthest Choice
	for _, candidate := range candidates {
		r, _ := Named(candidate)
		choice := Choice{ROM: r, File: r.NewFile(name, text), Guessed: true}
		faults := r.Check(choice.File, read)
		if len(faults) == 0 {
			return choice, nil
		}
		if choice.Fault = faults[0]; furthest.ROM == nil || choice.reach() > furthest.reach() {
			furthest = choice
		}
	}
	return furthest, nil
}

// reach says how far the ROM got. A fault in an included file lies past any in
// the main one, since the ROM has at least understood the include.
func (c Choice) reach() int {
	if c.Fault.Pos.File != c.File {
		return len(c.File.Text) + c.Fault.Pos.Offset
	}
	return c.Fault.Pos.Offset
}

// declared returns the name of the ROM that a file asks for, or "".
func declared(name string, data []byte) string {
	// Dropping the bytes that are not ASCII text reads the line in any encoding.
	head := bytes.Map(func(r rune) rune {
		if r == 0 || r > unicode.MaxASCII {
			return -1
		}
		return r
	}, data[:min(len(data), 512)])
	if bytes.HasPrefix(head, []byte("#!")) {
		if match := regexp.MustCompile(`^#![^\r\n]*--rom[ =](\w+)`).FindSubmatch(head); match != nil {
			return string(match[1])
		}
	}
	switch strings.ToLower(path.Ext(name)) {
	case ".kbs":
		return "b256"
	case ".sbas":
		return "super"
	}
	return ""
}

// numbered reports whether most lines of a program start with a number.
func numbered(text string) bool {
	balance := 0
	for line := range strings.Lines(text) {
		line = strings.TrimLeftFunc(line, func(r rune) bool { return unicode.IsSpace(textfile.Plain(r)) })
		switch {
		case line == "" || line[0] == '#':
		case line[0] >= '0' && line[0] <= '9':
			balance++
		default:
			balance--
		}
	}
	return balance >= 0
}
