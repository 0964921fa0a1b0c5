// Package rom says what a ROM is, and runs a ROM's programs on a machine.
//
// A [ROM] is a parser, a [basic.Dialect] and a [Host] for its built-ins to work
// on. [ROM.Start] gives a [Process], which is the machine's program.
package rom

import (
	"errors"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
)

// A ROM is a dialect of BASIC. It never changes once it is made.
type ROM struct {
	Name      string // as --rom takes it
	Title     string // the dialect's own name
	Summary   string // one line for the list of ROMs
	Extension string // of its source files, with the dot
	Numbered  bool   // every line has a number

	// Starter is the program that a new cart begins with.
	Starter string

	// Dialect includes the table ConsoleWords.
	Dialect *basic.Dialect

	// Statements describe the words that the parser knows by itself.
	Statements []Topic

	// Notes is Markdown for the head of the ROM's reference page: the language
	// in brief, and where it differs from the original. Headings start at "##".
	Notes string

	// Parse reads src.File. Its errors are of type *source.Error.
	//
	// If src.Typed is set, Parse returns only that line, as Main, with any
	// routines that it defines or needs. It then reads src.File only to learn
	// what the line's names mean.
	Parse func(src *Source) (*tree.Program, error)

	// Scan splits a line into tokens, for colours, completion and RENUMBER.
	// It never fails. The state is 0 at the top of a file, and carries a
	// remark or a string over to the next line.
	Scan func(line string, state int) (tokens []Token, next int)

	// Boot sets the screen up for a run, and returns the state of the
	// built-ins: plain data, which embeds d. It keeps what is on the screen as
	// far as it can, since that may be the shell's.
	Boot func(d *Device) Host
}

// Immutable lets snapshots share the ROM.
func (*ROM) Immutable() {}

// Check compiles a program without running it. It returns every fault that it
// finds, even those that RUN would report only on reaching them.
func (r *ROM) Check(file *source.File, read ReadFunc) []*source.Error {
	src := &Source{File: file, read: read}
	program, err := r.parse(src)
	if err == nil {
		_, err = basic.New(r.Dialect, program, nil)
	}
	if err != nil {
		return append(src.tolerated, source.Place(err, file.At(0)))
	}
	return src.tolerated
}

// CheckLine returns what is wrong with a numbered line that has just been
// typed, as far as the line alone can tell, or nil.
func (r *ROM) CheckLine(line string) *source.Error {
	src := &Source{File: r.NewFile("", line+"\n"), read: func(string) ([]byte, error) { return nil, nil }}
	_, err := r.parse(src)
	for _, fault := range src.tolerated {
		if fault.Cause != source.NoLabel && fault.Cause != source.NoRoutine { // those may be typed next
			return fault
		}
	}
	if e, ok := errors.AsType[*source.Error](err); ok && r.Numbered {
		return e
	}
	return nil // it may be half of a block
}

// NewFile returns decoded text as a source file of this ROM.
func (r *ROM) NewFile(name, text string) *source.File {
	file := source.NewFile(name, text)
	file.Numbered = r.Numbered
	return file
}

// parse is Parse within the limit on size, and with no way for a panic to reach the user.
func (r *ROM) parse(src *Source) (program *tree.Program, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = source.Place(source.Internal.Errorf("internal fault in Basalt, not in your program: %v", fault), src.File.At(0))
		}
	}()
	if err := src.count(src.File); err != nil {
		return nil, source.Place(err, src.File.At(0))
	}
	return r.Parse(src)
}
