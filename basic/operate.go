package basic

import (
	"errors"
	"math"
	"math/bits"
	"strings"

	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// ErrOperands is what Rules.Operate returns for operands that it does not know either.
var ErrOperands = errors.New("the operator does not take these operands")

func divisionByZero() error { return source.DivisionByZero.Errorf("division by zero") }

// operate applies an arithmetic operator.
func (vm *VM) operate(op tree.Op, x, y value.Value) (value.Value, error) {
	kinds := x.Kind() | y.Kind()
	switch {
	case op == tree.Join || op == tree.Add && x.Kind()&y.Kind() == value.Text:
		return vm.join(x, y)
	case !kinds.Within(value.Number):
		return vm.operateInDialect(op, x, y)
	case truncates(op):
		n, err := wholeOperation(op, truncate(x), truncate(y))
		return vm.dialect.Whole(n), err
	case kinds == value.Int:
		if n, exact, applies := integerOperation(op, x.Int(), y.Int()); applies && (exact || vm.dialect.rules.IntegersWrap) {
			return value.OfInt(n), nil
		}
	}
	f, err := vm.realOperation(op, x.Num(), y.Num())
	return value.OfFloat(f), err
}

func truncates(op tree.Op) bool {
	return op == tree.Quotient || op == tree.Remainder || op == tree.BitNot || op >= tree.BitAnd && op <= tree.ShiftRight
}

func (vm *VM) realOperation(op tree.Op, x, y float64) (float64, error) {
	switch op {
	case tree.Add:
		return x + y, nil
	case tree.Subtract:
		return x - y, nil
	case tree.Multiply, tree.Scale:
		return x * y, nil
	case tree.Divide:
		if y == 0 && !vm.dialect.rules.DivideByZero {
			return 0, divisionByZero()
		}
		return x / y, nil
	case tree.Modulo:
		if y == 0 {
			return 0, divisionByZero()
		}
		return modulo(x, y), nil
	case tree.Power:
		power := maths.Pow(x, y)
		if vm.dialect.rules.FinitePowers && (math.IsInf(power, 0) || math.IsNaN(power)) {
			return 0, source.NotFinite.Errorf("%g to the power of %g is too large, or no real number", x, y)
		}
		return power, nil
	}
	return 0 - x, nil // unlike -x, this never gives a negative zero
}

// modulo is math.Mod, many times faster, and never a negative zero. The
// remainder is exact, so this fused operation is the same on every processor.
func modulo(x, y float64) float64 {
	size, divisor := math.Abs(x), math.Abs(y)
	quotient := math.Trunc(size / divisor)
	remainder := math.FMA(-quotient, divisor, size)
	if quotient >= 1<<52 || math.IsNaN(remainder) {
		remainder = math.Mod(size, divisor)
	} else if remainder < 0 { // the division was rounded up to a whole number
		remainder += divisor
	}
	if remainder == 0 {
		return 0
	}
	return math.Copysign(remainder, x)
}

func integerOperation(op tree.Op, x, y int64) (n int64, exact, applies bool) {
	switch op {
	case tree.Add:
		n = x + y
		return n, (x^n)&(y^n) >= 0, true
	case tree.Subtract:
		n = x - y
		return n, (x^y)&(x^n) >= 0, true
	case tree.Multiply:
		high, low := bits.Mul64(uint64(x), uint64(y))
		signedHigh := int64(high) - (x>>63)&y - (y>>63)&x
		return int64(low), signedHigh == int64(low)>>63, true
	case tree.Negate:
		return -x, x != math.MinInt64, true
	}
	return 0, false, false
}

func wholeOperation(op tree.Op, x, y int64) (int64, error) {
	switch op {
	case tree.BitAnd:
		return x & y, nil
	case tree.BitOr:
		return x | y, nil
	case tree.BitXor:
		return x ^ y, nil
	case tree.BitNot:
		return ^x, nil
	case tree.ShiftLeft:
		return x << uint64(y), nil
	case tree.ShiftRight:
		return x >> uint64(y), nil
	}
	if y == 0 {
		return 0, divisionByZero()
	}
	if op == tree.Quotient {
		return x / y, nil
	}
	return x % y, nil
}

// bytesPerCycle is how much of the right operand one cycle joins.
const bytesPerCycle = 64

func (vm *VM) join(x, y value.Value) (joined value.Value, err error) {
	if x.Kind()&y.Kind() != value.Text {
		if x, err = vm.convert(x, value.Text); err != nil {
			return x, err
		}
		if y, err = vm.convert(y, value.Text); err != nil {
			return y, err
		}
	}
	if err := value.CheckTextSize(float64(x.Size() + y.Size())); err != nil {
		return joined, err
	}
	return vm.concat(&x, &y), vm.checkMemory()
}

func (vm *VM) concat(x, y *value.Value) value.Value {
	joined, copied := value.Concat(*x, *y)
	vm.charge(2 + y.Size()/bytesPerCycle)
	vm.effort += copied
	vm.grown += 64 + copied
	return joined
}

func (vm *VM) operateInDialect(op tree.Op, x, y value.Value) (value.Value, error) {
	if hook := vm.dialect.rules.Operate; hook != nil {
		v, err := hook(&vm.call, op, x, y)
		if err == nil {
			vm.account(v)
			return v, vm.checkMemory()
		}
		if !errors.Is(err, ErrOperands) {
			return v, err
		}
	}
	switch {
	case op >= tree.Negate:
		return x, source.TypeMismatch.Errorf("type mismatch: %s does not work on %s", op, x.Kind())
	case op.Compares():
		return x, source.TypeMismatch.Errorf("type mismatch: cannot compare %s with %s", x.Kind(), y.Kind())
	}
	return x, source.TypeMismatch.Errorf("type mismatch: %s does not work on %s and %s", op, x.Kind(), y.Kind())
}

// compare applies a comparison.
func (vm *VM) compare(op tree.Op, x, y value.Value) (bool, error) {
	switch op {
	case tree.NotEqual:
		equal, err := vm.compare(tree.Equal, x, y)
		return !equal, err
	case tree.Greater:
		return vm.compare(tree.Less, y, x)
	case tree.GreaterEqual:
		return vm.compare(tree.LessEqual, y, x)
	}
	switch kinds := x.Kind() | y.Kind(); {
	case kinds == value.Int:
		return x.Int() < y.Int() && op != tree.Equal || x.Int() == y.Int() && op != tree.Less, nil
	case kinds.Within(value.Number):
		return compareReals(op, x.Num(), y.Num(), vm.tolerance), nil
	case x.Kind()&y.Kind() == value.Text:
		vm.effort += min(x.Size(), y.Size())
		return op.Holds(strings.Compare(x.Text(), y.Text())), nil
	}
	v, err := vm.operateInDialect(op, x, y)
	return v.Num() != 0, err
}

func compareReals(op tree.Op, x, y, tolerance float64) bool {
	switch op {
	case tree.Equal:
		return equal(x, y, tolerance)
	case tree.Less:
		return less(x, y, tolerance)
	}
	return lessEqual(x, y, tolerance)
}

func equal(x, y, tolerance float64) bool     { return x == y || math.Abs(x-y) < tolerance }
func less(x, y, tolerance float64) bool      { return x < y && y-x >= tolerance }
func lessEqual(x, y, tolerance float64) bool { return x <= y || x-y < tolerance }

func (vm *VM) truth(v value.Value) (bool, error) {
	if v.Kind().Within(value.Number) {
		return v.Num() != 0, nil
	}
	if hook := vm.dialect.rules.Truth; hook != nil {
		return hook(v)
	}
	return false, source.TypeMismatch.Errorf("type mismatch: a condition must be a number, not %s", v.Kind())
}

// cyclesToConvert is the least that it costs to have the dialect convert a value.
const cyclesToConvert = 6

func (vm *VM) convert(v value.Value, want value.Kind) (value.Value, error) {
	if v.Is(want) || want == value.Any {
		return v, nil
	}
	if v.Kind() == value.Unset && want&value.Number != 0 {
		return vm.convert(vm.dialect.Whole(0), want) // as arithmetic takes it
	}
	if v.Kind() == value.Int && want&value.Float != 0 {
		return value.OfFloat(v.Num()), nil
	}
	if hook := vm.dialect.rules.Convert; hook != nil {
		vm.charge(cyclesToConvert + len(v.Text())/8)
		vm.effort += v.Footprint()
		if converted, ok := hook(v, want); ok && converted.Is(want) {
			return converted, nil
		}
	}
	return v, source.TypeMismatch.Errorf("type mismatch: expected %s, not %s", want, v.Kind())
}
