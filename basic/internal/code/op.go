// Package code is the register bytecode that the compiler writes and the VM runs.
// It is never stored, so it is free to change.
package code

// A Reg numbers a register. Every variable, constant and temporary has its own
// for the whole run, so the VM can turn an operand into a plain pointer.
type Reg = uint16

// Registers is the most that a program can have.
const Registers = 1 << 16

// An Instr is one instruction. D is a jump target, an index into one of the
// Program's tables, a tree.Op or a fourth register.
type Instr struct {
	Op      Op
	Cost    uint8 // 1 on the first instruction of a source statement
	A, B, C Reg
	D       int32
}

// An Op is an operation code. Those that end in Float have operands proven to
// be reals, and an array that is in no cell.
type Op uint8

// The operations, those that write A first.
const (
	Move      Op = iota // A = B
	Constant            // A = Constants[D]
	LoadCell            // A = B, which may be in a cell
	StoreCell           // A, which may be in a cell, = B
	Share               // A = the cell that B is moved into
	Require             // A = B, converted to the kinds D

	Add // A = B op C, where D is the tree.Op
	Subtract
	Multiply
	Scale
	Divide
	Quotient
	Remainder
	BitAnd
	BitOr
	BitXor
	Operate
	AddFloat
	SubtractFloat
	MultiplyFloat
	DivideFloat

	Get1 // A = B(C)
	Get1Float
	Get2      // A = B(C, D)
	Get       // A = B(Paths[D])
	Take      // A = B(Paths[D]), unshared so that it can be changed in place
	EachValue // A = the value at the position before C in B

	Nop
	Check // fail if A is unassigned
	Local // save A until the routine returns
	Set1  // A(B) = C
	Set1Float
	Set2 // A(B, D) = C
	Set  // A(Paths[D]) = C

	Jump         // to D
	JumpTruth    // to D if the truth of A is C
	JumpAssigned // to D if whether A has a value is C
	JumpEqual    // to D if the truth of A op B is C
	JumpLess
	JumpLessEqual
	JumpEqualFloat
	JumpLessFloat
	JumpLessEqualFloat
	ForTest // to D unless A has yet to pass B, going in steps of C
	ForNext // add C to A; to D if it has yet to pass B
	ForNextFloat
	EachNext // C = the item at position B in A, and step B; to D if there is none
	Gosub    // to D

	On       // to Switches[D][A], as a GOSUB if C
	JumpLine // to the label that A names, as a GOSUB if C
	OpenFor  // open a loop on A up to B in steps of C
	Next     // step the open loop on A, or the innermost if C
	Rewind   // as Next, without the step

	Builtin     // Sites[D]
	Invoke      // Sites[D]
	InvokeValue // the routine in A, with Sites[D]
	Read        // the next datum, with Sites[D]
	Restore     // pool A now reads pool B from item D
	Return      // from a GOSUB, or go on
	Leave       // with the value A
	LeaveMany   // with the arguments of Sites[D]

	OnError  // push the handler D
	OffError // pop it
	Fault    // raise Faults[D]
	Pause
	End
	Prompt // the end of a line typed at the prompt
)

// WritesA reports whether op leaves a value in register A.
func (op Op) WritesA() bool { return op < Nop }

// Jumps reports whether D is somewhere that op may go.
func (op Op) Jumps() bool { return op >= Jump && op <= Gosub }

// Calls reports whether D is a Site whose Results op writes.
func (op Op) Calls() bool { return op >= Builtin && op <= Read }

// Checked returns the operation that does op's work on operands of any kind.
func (op Op) Checked() Op {
	switch op {
	case AddFloat:
		return Add
	case SubtractFloat:
		return Subtract
	case MultiplyFloat:
		return Multiply
	case DivideFloat:
		return Divide
	case Get1Float:
		return Get1
	case Set1Float:
		return Set1
	case JumpEqualFloat:
		return JumpEqual
	case JumpLessFloat:
		return JumpLess
	case JumpLessEqualFloat:
		return JumpLessEqual
	case ForNextFloat:
		return ForNext
	}
	return op
}
