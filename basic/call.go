package basic

import (
	"errors"

	"basalt/basic/internal/code"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// A Call is what a built-in sees of the VM. It is valid until the built-in returns.
//
// Arguments are counted from 0, and already fit the Sig. An array or a map may
// be changed in place only if it was passed by reference; Clone any other.
type Call struct {
	vm   *VM
	site *code.Site
	args []*value.Value // the registers themselves, or else pointers

	converted []value.Value // copies of the arguments
	pointers  []*value.Value
	gathered  []value.Value

	results  int
	progress *progress
}

// progress is what a built-in keeps while it waits, or while a routine runs for it.
type progress struct {
	state    any // a pointer to the built-in's own type
	answer   value.Value
	answered bool
	kept     []value.Value
}

// What a built-in returns to steer the VM.
var (
	errWait     = errors.New("waiting")
	errEndFrame = errors.New("frame ended")
	errInvoked  = errors.New("routine invoked")
	errEnd      = errors.New("program ended")
)

// Host returns what the VM was started with.
func (c *Call) Host() Host { return c.vm.host }

// Dialect returns the dialect of the running program.
func (c *Call) Dialect() *Dialect { return c.vm.dialect }

// Len returns the number of arguments.
func (c *Call) Len() int { return len(c.args) }

// Args returns all the arguments. Do not keep the slice.
func (c *Call) Args() []value.Value {
	c.gathered = c.gathered[:0]
	for _, arg := range c.args {
		c.gathered = append(c.gathered, *arg)
	}
	return c.gathered
}

// Arg returns an argument.
func (c *Call) Arg(i int) value.Value { return *c.args[i] }

// Num returns a number argument.
func (c *Call) Num(i int) float64 { return c.args[i].Widened() }

// Int64 returns a number argument, truncated. It saturates, and NaN gives 0.
func (c *Call) Int64(i int) int64 { return truncate(*c.args[i]) }

// Int is Int64 kept within 32 bits, so that sums and products of two are safe.
func (c *Call) Int(i int) int { return int(min(max(c.Int64(i), -1<<31), 1<<31-1)) }

// Text returns a string argument.
func (c *Call) Text(i int) string { return c.args[i].Text() }

// Grid returns an array argument.
func (c *Call) Grid(i int) *value.Grid { return c.args[i].Grid() }

// NumOr returns a number argument that may be absent.
func (c *Call) NumOr(i int, absent float64) float64 {
	if i >= len(c.args) {
		return absent
	}
	return c.Num(i)
}

// IntOr returns an integer argument that may be absent.
func (c *Call) IntOr(i, absent int) int {
	if i >= len(c.args) {
		return absent
	}
	return c.Int(i)
}

// TextOr returns a string argument that may be absent.
func (c *Call) TextOr(i int, absent string) string {
	if i >= len(c.args) {
		return absent
	}
	return c.Text(i)
}

// SetArg assigns to an argument that was passed by reference.
func (c *Call) SetArg(i int, v value.Value) {
	c.vm.account(v)
	hold(c.vm.regs[c.site.Args[i]].Content(), v)
	*c.args[i] = v
}

// Return gives the next result, and returns nil for the built-in to pass on.
func (c *Call) Return(v value.Value) error {
	if !v.Is(value.Number) {
		c.vm.account(v)
	}
	c.vm.results[c.results].Copy(&v)
	c.results++
	return nil
}

// ReturnFloat gives a real as the next result.
func (c *Call) ReturnFloat(f float64) error {
	c.vm.results[c.results].SetFloat(f)
	c.results++
	return nil
}

// ReturnInt gives a whole number as the next result.
func (c *Call) ReturnInt(n int) error {
	if !c.vm.dialect.rules.Integers {
		return c.ReturnFloat(float64(n))
	}
	c.vm.results[c.results].SetInt(int64(n))
	c.results++
	return nil
}

// ReturnBool gives the dialect's true or false as the next result, an int.
func (c *Call) ReturnBool(truth bool) error { return c.Return(c.vm.dialect.Bool(truth)) }

// ReturnText gives a string as the next result.
func (c *Call) ReturnText(s string) error {
	if err := value.CheckTextSize(float64(len(s))); err != nil {
		return err
	}
	return c.Return(value.OfText(s))
}

// Charge adds to the cycles that this call costs.
func (c *Call) Charge(cycles int) { c.vm.charge(max(cycles, 0)) }

// Work is what a device has done, and can put a price on.
type Work interface{ Cycles() int64 }

// ChargeFor adds a device's work to the cycles that this call costs.
func ChargeFor[W Work](c *Call, work W) { c.Charge(int(work.Cycles())) }

// Remaining returns what is left of the cycles that Run was given.
func (c *Call) Remaining() int64 { return c.vm.budget }

// Wait, returned by a built-in, ends the frame. The built-in is called again
// in the next one, at no further cost, and Progress tells it how far it had got.
func (c *Call) Wait() error { return errWait }

// EndFrame, returned by a built-in that has done its work, ends the frame.
func (c *Call) EndFrame() error { return errEndFrame }

// End, returned by a built-in, ends the program.
func (c *Call) End() error { return errEnd }

// Invoke, returned by a built-in, runs a routine. The built-in is then called
// again, at no further cost, and finds the result in Answer.
func (c *Call) Invoke(routine value.Value, args ...value.Value) error {
	return c.vm.callBack(routine, args)
}

// Answer returns the result of the routine that has just run for the built-in, if one has.
func (c *Call) Answer() (v value.Value, answered bool) {
	if c.progress == nil {
		return value.Value{}, false
	}
	return c.progress.answer, c.progress.answered
}

// Progress returns state that lasts through the Wait and Invoke of one call.
// It starts as the zero T, with first true. T must be plain data.
func Progress[T any](c *Call) (state *T, first bool) {
	if c.progress == nil {
		c.progress = &progress{}
	}
	state, known := c.progress.state.(*T)
	if !known {
		state = new(T)
		c.progress.state = state
	}
	return state, !known
}

// Operate applies an arithmetic operator or a comparison as the program would.
func (c *Call) Operate(op tree.Op, x, y value.Value) (value.Value, error) {
	if op.Compares() {
		holds, err := c.vm.compare(op, x, y)
		return c.vm.dialect.Bool(holds), err
	}
	return c.vm.operate(op, x, y)
}

// Truth tests a value as IF would.
func (c *Call) Truth(v value.Value) (bool, error) { return c.vm.truth(v) }

// Convert turns v into one of the wanted kinds as an argument would be.
func (c *Call) Convert(v value.Value, want value.Kind) (value.Value, error) {
	return c.vm.convert(v, want)
}

// Pos returns the place of the call.
func (c *Call) Pos() source.Pos { return c.vm.program.Spots[c.vm.pc-1].At }

// Stack returns the calls that have not returned, innermost first.
func (c *Call) Stack() []Caller { return c.vm.Stack() }

// LastError returns the latest error that the program caught, or nil.
func (c *Call) LastError() *source.Error { return c.vm.caught }

// Origin returns what SetOrigin set.
func (c *Call) Origin() int { return c.vm.origin }

// SetOrigin shifts the subscripts of every array, old or new, so that each
// dimension starts at its Low plus origin.
func (c *Call) SetOrigin(origin int) { c.vm.origin = origin }

// ClearVariables gives every variable that is not hidden its initial value.
func (c *Call) ClearVariables() {
	for reg, slot := range c.vm.program.Slots {
		if slot.Role == code.Variable && !tree.IsHidden(slot.Name) {
			c.vm.regs[reg] = slot.Initial
		}
	}
}

func truncate(v value.Value) int64 {
	if v.Kind() == value.Int {
		return v.Int()
	}
	return maths.Int64(v.Float())
}
