package basic_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"basalt/basic"
)

// A generator writes random programs that mix kinds, scopes, references and jumps.
type generator struct {
	*rand.Rand
	variables []string
	routines  int // those below this number may be called
}

func (g *generator) pick(words ...string) string { return words[g.IntN(len(words))] }

func (g *generator) variable() string { return g.pick(g.variables...) }

func (g *generator) expr(depth int) string {
	if depth == 0 || g.IntN(4) == 0 {
		if g.IntN(2) == 0 {
			return g.variable()
		}
		return g.pick("0", "1", "2", "7", "-3", "0.5", "2.0", "-1.5", "1e300", "9223372036854775807", "4294967296")
	}
	x, y := g.expr(depth-1), g.expr(depth-1)
	switch g.IntN(14) {
	case 0:
		return fmt.Sprintf("(%s %s)", g.pick("neg", "not"), x)
	case 1:
		return fmt.Sprintf("(choose %s %s %s)", g.expr(depth-1), x, y)
	case 2:
		return g.element()
	case 3:
		if g.routines > 0 {
			return fmt.Sprintf("(r%d %s %s)", g.IntN(g.routines), x, g.pick(y, "(ref "+g.variable()+")", "(ref (at xs 1))"))
		}
	case 4, 5, 6:
		return fmt.Sprintf("(%s %s %s)", g.pick("=", "<>", "<", "<=", ">", ">=", "and", "or", "xor", "andalso", "orelse"), x, y)
	}
	return fmt.Sprintf("(%s %s %s)", g.pick("+", "+", "+", "-", "-", "*", "*", "scale", "/", "rem", "mod", "div", "band", "^"), x, y)
}

func (g *generator) element() string {
	record := g.pick("m", "(at ms 0)", "(at ms "+g.index()+")")
	return g.pick(fmt.Sprintf("(at %s %s)", g.pick("xs", "ys"), g.index()), fmt.Sprintf("(at %s %s)", record, g.pick(`"x"`, `"y"`)))
}

func (g *generator) index() string { return g.pick("0", "1", "2.0", "1.5", g.variable()) }

func (g *generator) block(depth int) string {
	var body []string
	for range 1 + g.IntN(4) {
		// Catching errors keeps the program going.
		body = append(body, fmt.Sprintf("(try %s (P (ERR)))", g.stmt(depth)))
	}
	return strings.Join(body, "\n")
}

func (g *generator) stmt(depth int) string {
	switch choice := g.IntN(16); {
	case choice == 0 && depth > 0:
		return fmt.Sprintf("(for %s %s %s %s %s)", g.variable(), g.expr(0), g.expr(1), g.pick("1", "-1", "0.5", "2.0"), g.block(depth-1))
	case choice == 1 && depth > 0:
		return fmt.Sprintf("(if %s (do %s) %s)", g.expr(2), g.block(depth-1), g.block(depth-1))
	case choice == 2 && depth > 0:
		return fmt.Sprintf("(do (open real1 1 3) %s (next real1))", g.block(depth-1))
	case choice == 7:
		counter := g.variable()
		store := fmt.Sprintf("(let (at %s %s) %s)", g.pick("xs", "ys"), counter, g.expr(0))
		if g.IntN(3) == 0 {
			return fmt.Sprintf("(do (open %[1]s 0.0 %[2]s) %[3]s (next %[1]s) (P xs %[1]s))", counter, g.expr(0), store)
		}
		return fmt.Sprintf("(do (for %[1]s %[2]s %[3]s %[4]s %[5]s) (P xs %[1]s))", counter, g.pick("0", "0.0"), g.expr(0), g.pick("1", "2", "1.0"), store)
	case choice == 3:
		return fmt.Sprintf("(let %s %s)", g.element(), g.expr(2))
	case choice == 4:
		return g.pick("(let ys xs)", "(let xs ys)", "(P xs ys)", "(PUSH xs 1)", "(let (at ms 1) m)", "(let m (at ms 0))", "(let ys ms)")
	case choice == 5:
		return fmt.Sprintf("(lets (%s %s) %s %s)", g.variable(), g.variable(), g.expr(1), g.expr(1))
	case choice == 6 && g.IntN(4) == 0:
		return fmt.Sprintf(`(let %s "text")`, g.variable())
	case choice < 10:
		return fmt.Sprintf("(P %s)", g.expr(3))
	}
	return fmt.Sprintf("(let %s %s)", g.variable(), g.expr(2))
}

func (g *generator) program() string {
	globals := []string{"a", "b", "fa", "fb", "fc", "real1", "real2", "must"}
	text := "(let xs (LIST 1 2.5 3 4 5 6)) (let ys xs) (let (at m \"x\") 1) (let ms (LIST m m))\n"
	for g.routines = 0; g.routines < 2; g.routines++ {
		name := fmt.Sprint("r", g.routines)
		g.variables = append(globals, name+".fp", name+".q", name+".flocal", name+".must")
		text += fmt.Sprintf("(%s %s (%[2]s.fp %[2]s.q) %s (leave %s))\n", g.pick("def", "static"), name, g.block(1), g.expr(2))
	}
	g.variables = globals
	return text + g.block(3) + g.block(3) + "(P a b fa fb fc real1 real2 xs ys m ms)"
}

func TestOptimisationsChangeNothing(t *testing.T) {
	for seed := range uint64(500) {
		g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
		program := g.program()
		fast := run(t, basic.New, program, []int64{2000, 5, 37}[seed%3], 2000)
		slow := run(t, basic.NewUnoptimised, program, 1+int64(seed%7), 2000)
		if fast != slow || strings.Contains(fast.Printed, "internal") || strings.HasPrefix(fast.Printed, "compile") {
			t.Fatalf("seed %d:\n%s\noptimised   %.2000v\nunoptimised %.2000v", seed, program, fast, slow)
		}
	}
}
