// Package basic compiles and runs programs in any dialect of BASIC. It knows
// no syntax and no device.
//
// A ROM's parser makes a [tree.Program]. [New] compiles that to register
// bytecode under a [Dialect], which is a few [Rules] and a table of [Builtin]
// rows, and [VM.Run] runs it for a given number of cycles.
//
// # State
//
// A VM is plain data. BASIC calls use no Go recursion, and a built-in waits by
// returning, so a VM can stop between any two statements and be copied.
//
// Every variable, constant and temporary owns one register for the whole run.
// A call saves the registers that it is about to reuse, and its return puts
// them back. That one mechanism gives lexical locals, dynamic scope, and
// variables that outlive their call.
//
// # Speed
//
// The compiler infers which kinds each variable can hold. Where operands are
// proven to be reals it emits instructions that work on their bits unchecked.
// The VM links each instruction to pointers at its operands and successors.
// The inner loop does the unchecked ones, and the common cases of the checked instructions,
// without calling anything. All else falls through to a general path that
// defines the semantics, and that alone can run any program.
//
// # Time
//
// A source statement costs one cycle, a built-in what its row says, and joining
// strings two more, plus one for each 64 bytes of the right operand. A conversion
// by the dialect costs 6, plus one for each 8 bytes of a string, and an error
// that the program handles 50. The first change to a collection that has other
// holders pays for the copy, so when holders are counted is part of the
// timing. No cost depends on the bytecode.
package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/internal/compile"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// A Host is what a dialect's built-ins work on.
type Host interface {
	// Interrupted reports whether the user wants the program stopped. The VM
	// asks during long work that costs no cycles, such as comparing strings.
	Interrupted() bool
}

// A Status says why Run returned.
type Status uint8

// The statuses.
const (
	Running Status = iota // out of cycles, or interrupted
	Waiting               // a built-in has ended the frame
	Paused                // at a tree.Pause
	Ended
	Failed // see VM.Err
)

// maxResults is the most values that a built-in returns.
const maxResults = 8

// A VM is one run of a program.
type VM struct {
	dialect  *Dialect
	compiler *compile.Compiler
	program  *code.Program
	host     Host

	regs      []value.Value
	pc        int
	budget    int64
	status    Status
	tolerance float64
	origin    int
	discount  uint8

	frames    []frame
	saves     []save
	active    []int32 // for each routine with persistent variables, its calls that have not returned
	loops     []loop
	cursors   []cursor
	handlers  []int32     // of OnError
	callbacks []*progress // one for each frame of kind callback
	resuming  *progress   // of the built-in at pc, if it has started

	err, caught *source.Error
	suspended   *suspension

	grown, headroom int // bytes allocated since the last census, and allowed until the next
	outer           *VM // whose memory counts too, if this one is nested
	effort          int // bytes of work that cost no cycles, since the host was last asked

	steps []step `snapshot:"-"` // nil until linked

	// How long frames and saves may get without growing or passing a limit.
	frameRoom, saveRoom int `snapshot:"-"`

	// Scratch space, kept here so that calls allocate nothing.
	call     Call                    `snapshot:"-"`
	results  [maxResults]value.Value `snapshot:"-"`
	access   Access                  `snapshot:"-"`
	accessed value.Value

	started, unoptimised bool
}

// New compiles a program, ready to run. The error is a *source.Error.
func New(dialect *Dialect, program *tree.Program, host Host) (*VM, error) {
	return start(dialect, program, host, false)
}

// NewUnoptimised is New with every optimisation off, to test them against.
func NewUnoptimised(dialect *Dialect, program *tree.Program, host Host) (*VM, error) {
	return start(dialect, program, host, true)
}

func start(dialect *Dialect, program *tree.Program, host Host, unoptimised bool) (*VM, error) {
	compiler, err := compile.Program(program, compile.Options{
		Zero:         dialect.Bool(false),
		True:         dialect.Bool(true),
		IntegersWrap: dialect.rules.IntegersWrap,
		Tolerant:     dialect.rules.Tolerance != 0,
		Declare:      dialect.rules.Declare,
		Unoptimised:  unoptimised,
		Builtin: func(name string) *code.Signature {
			if builtin := dialect.Lookup(name); builtin != nil {
				return builtin.signature
			}
			return nil
		},
	})
	if err != nil {
		return nil, err
	}
	vm := &VM{
		dialect:     dialect,
		compiler:    compiler,
		program:     compiler.Output(),
		host:        host,
		tolerance:   dialect.rules.Tolerance,
		headroom:    limits.MemoryBytes,
		unoptimised: unoptimised,
	}
	vm.load()
	return vm, nil
}

// load gives the VM the registers, routines and pools that the compiler has added.
func (vm *VM) load() {
	vm.steps = nil
	for _, slot := range vm.program.Slots[len(vm.regs):] {
		vm.regs = append(vm.regs, slot.Initial)
	}
	for len(vm.active) < len(vm.program.Routines) {
		vm.active = append(vm.active, 0)
	}
	for len(vm.cursors) < len(vm.program.Pools) {
		vm.cursors = append(vm.cursors, cursor{pool: len(vm.cursors)})
	}
}

// Run runs the program until a statement would cost more than what is left of
// budget. It returns what is left, which is negative if a built-in cost more.
// Once the program has paused, ended or failed, Run does nothing more.
func (vm *VM) Run(budget int64) (left int64, status Status) {
	if vm.status > Waiting || budget < 0 {
		return budget, vm.status
	}
	vm.budget, vm.status, vm.started = budget, Running, true
	defer func() {
		if fault := recover(); fault != nil {
			vm.fail(vm.describe(source.Internal.Errorf("internal fault in Basalt, not in your program: %v", fault)))
		}
		left, status = vm.budget, vm.status
	}()
	if vm.steps == nil {
		vm.call.vm = vm
		vm.link()
	}
	if vm.resuming != nil {
		vm.budget += int64(vm.program.Code[vm.pc].Cost) // paid when the built-in started
	}
	if vm.unoptimised {
		vm.runSlowly(&vm.steps[vm.pc])
	} else {
		vm.run()
	}
	return vm.budget, vm.status
}

// SetHost replaces the host, which may have been nil until now.
func (vm *VM) SetHost(host Host) { vm.host = host }

// SetDiscount divides each charge for work, rounding down, by two to this
// power. It lets a slow clock slow statements without making a CLS take seconds.
func (vm *VM) SetDiscount(power uint8) { vm.discount = power }

func (vm *VM) charge(cycles int) { vm.budget -= int64(cycles) >> (vm.discount & 63) }

// Err returns why the program failed, or nil.
func (vm *VM) Err() *source.Error { return vm.err }

// spot describes the instruction that is running.
func (vm *VM) spot() *code.Spot { return &vm.program.Spots[max(vm.pc-1, 0)] }
