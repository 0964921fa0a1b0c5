package tree

// An Op is an operator. The core applies it to numbers, and where stated to
// strings. It hands all other operands to the dialect.
type Op uint8

// The operators.
const (
	Add      Op = iota // also joins two strings
	Subtract           // integers give an integer, as for Add, Multiply and Negate
	Multiply
	Scale     // multiplies, and always gives a real
	Divide    // always gives a real
	Power     // always gives a real
	Quotient  // truncates both operands, then the result
	Remainder // of Quotient
	Modulo    // the remainder of reals, with the sign of the left one
	Join      // converts both operands to strings, and joins them

	BitAnd // these truncate their operands to 64-bit integers
	BitOr
	BitXor
	ShiftLeft
	ShiftRight

	Equal // these also compare two strings, by their bytes
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual

	And // these three evaluate both operands
	Or
	Xor
	AndAlso // these two skip the right operand where the left one decides
	OrElse

	Negate // the rest are unary
	Not
	BitNot
)

// String returns the usual spelling, for error messages.
func (op Op) String() string {
	return [...]string{
		"+", "-", "*", "*", "/", "^", `\`, "MOD", "MOD", ";",
		"AND", "OR", "XOR", "<<", ">>",
		"=", "<>", "<", "<=", ">", ">=",
		"AND", "OR", "XOR", "AND", "OR",
		"-", "NOT", "NOT",
	}[op]
}

// Compares reports whether op is one of the six comparisons.
func (op Op) Compares() bool { return op >= Equal && op <= GreaterEqual }

// Holds reports whether a comparison is true of operands in the given order:
// negative, zero or positive, as from cmp.Compare.
func (op Op) Holds(order int) bool {
	switch op {
	case Equal:
		return order == 0
	case NotEqual:
		return order != 0
	case Less:
		return order < 0
	case LessEqual:
		return order <= 0
	case Greater:
		return order > 0
	}
	return order >= 0
}

// IsTruth reports whether x is a comparison or a logical operation, and so
// gives the dialect's true or 0.
func IsTruth(x Expr) bool {
	switch x := x.(type) {
	case *Binary:
		return x.Op >= Equal
	case *Unary:
		return x.Op == Not
	}
	return false
}
