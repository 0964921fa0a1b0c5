package code

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/value"
)

// A Program is compiled code with its tables.
type Program struct {
	Code  []Instr
	Spots []Spot // one for each instruction
	Slots []Slot // one for each register in use

	Constants []value.Value // those that found no register
	Paths     []Path
	Sites     []*Site
	Switches  [][]Target
	Faults    []*source.Error
	Handlers  []Handler // inner ones first
	Routines  []*Routine
	Pools     [][]Datum
	Labels    map[string]int32
}

// Immutable lets snapshots share the program.
func (*Program) Immutable() {}

// A Spot says where an instruction came from.
type Spot struct {
	Statement, At source.Pos
	Name          string // the variable that is subscripted or assigned
}

// A Slot describes a register.
type Slot struct {
	Initial     value.Value
	Role        Role
	Name, Scope string
}

// A Role is what a register is used for.
type Role uint8

// The roles.
const (
	Temporary Role = iota
	Literal
	Variable
)

// A Path lists the subscripts of each step into nested arrays and maps.
type Path [][]Reg

// A Site is one call.
type Site struct {
	Target  int // the built-in, the routine or the pool
	Args    []Reg
	Results []Reg
	Live    []Reg // the temporaries that a routine must not disturb

	// For a built-in: what each argument must be, which are passed by
	// reference, and what each result is promised to be.
	Wants []value.Kind
	Refs  []int
	Gives []value.Kind

	// For a method: during the call the variable SelfVar is the cell in Self.
	HasSelf       bool
	Self, SelfVar Reg
}

// Immutable lets snapshots share the site.
func (*Site) Immutable() {}

// A Target is one label of an ON statement. PC is negative if it is missing.
type Target struct {
	Label string
	PC    int32
}

// A Handler catches the errors of the instructions from From up to To.
type Handler struct{ From, To, Catch int32 }

// A Routine is a compiled routine.
type Routine struct {
	Name   string
	Entry  int32
	Params []Reg
	ByRef  []bool
	Saved  []Reg // restored after every call
	Reset  []Reg // given their initial values by every call
	Kept   []Reg // restored only after a recursive call
}

// A Datum is an item of DATA: a value, or a routine that computes it.
type Datum struct {
	Value    value.Value
	Computed bool
}

// MissingLabel returns the error for a jump to nowhere.
func MissingLabel(label string) *source.Error {
	// A parser may have put the name of a scope in front.
	label = label[strings.LastIndexByte(label, ' ')+1:]
	if label != "" && strings.Trim(label, "-0123456789.") == "" {
		return source.NoLabel.Errorf("there is no line %s", label)
	}
	return source.NoLabel.Errorf("there is no label %s", label)
}

// WrongCount returns the error for giving a routine the wrong number of arguments.
func (r *Routine) WrongCount(given int) *source.Error {
	noun := "arguments"
	if len(r.Params) == 1 {
		noun = "argument"
	}
	return source.BadArguments.Errorf("%s takes %d %s, not %d", r.Name, len(r.Params), noun, given)
}
