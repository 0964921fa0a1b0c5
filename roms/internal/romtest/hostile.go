package romtest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/rom"
)

// Hostile calls every built-in of the table, hidden ones too, with values of
// the wrong kinds and extreme ones. Each call may fail, but not with an
// internal fault. The choices are seeded.
func Hostile(t *testing.T, r *rom.ROM) {
	const callsEach = 60
	for builtin := range r.Dialect.Builtins() {
		t.Run(builtin.Name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, uint64(len(builtin.Name))))
			var program tree.Program
			var described strings.Builder
			for range callsEach {
				call, text := randomCall(r.Dialect, builtin, random, hostileValue)
				file := source.NewFile("call", text)
				program.Main = append(program.Main, &tree.Try{Pos: file.At(0), Body: call})
				described.WriteString(text + "\n")
			}
			rigged := *r
			rigged.Parse = func(*rom.Source) (*tree.Program, error) { return &program, nil }
			setup := Setup{Input: strings.Repeat("1\n", 10), Frames: 200, Files: map[string]string{"a": "one,2\nthree\n"}}
			if result := Run(t, &rigged, "", setup); result.Process == nil {
				t.Fatalf("%v\n%s", result.Err, &described)
			}
		})
	}
}

type valueMaker func(*basic.Dialect, *rand.Rand) value.Value

// randomCall returns assignments to some variables, and last a call that passes them.
func randomCall(d *basic.Dialect, builtin *basic.Builtin, random *rand.Rand, pick valueMaker) (body []tree.Stmt, text string) {
	least, most := builtin.Arity()
	if most < 0 {
		most = least + 4
	}
	count := least + random.IntN(most-least+1)
	for builtin.CheckCount(count) != nil {
		count++
	}
	call := &tree.Call{Name: builtin.Name, Results: builtin.ResultsFor(count)}
	text = builtin.Name
	for i := range count {
		// Most arguments are of a kind that fits, or few calls would get past the first check.
		want := builtin.Wants(i, count)
		v := pick(d, random)
		for tries := 0; !v.Is(want) && tries < 20 && random.IntN(16) > 0; tries++ {
			v = pick(d, random)
		}
		variable := &tree.Var{Name: tree.Hidden(fmt.Sprint("argument", i))}
		body = append(body, tree.Let(source.Pos{}, variable, &tree.Const{Value: v}))
		call.Args = append(call.Args, variable)
		text += " " + describe(v)
	}
	if call.Results == 0 {
		return append(body, &tree.Eval{X: call}), text
	}
	keep := &tree.Assign{Values: []tree.Expr{call}}
	for range call.Results {
		keep.Places = append(keep.Places, &tree.Var{Name: tree.Hidden("result")})
	}
	return append(body, keep), text
}

func hostileValue(d *basic.Dialect, random *rand.Rand) value.Value {
	wholes := []int64{0, 0, 1, 1, 2, 3, 10, 255, -1, -7, 65536, math.MaxInt32, math.MinInt32, math.MaxInt64, math.MinInt64}
	reals := []float64{0.5, -0.5, 1e-300, 1e12, -1e12, 1e308, -1e308, math.Inf(1), math.Inf(-1), math.NaN()}
	texts := []string{"", "a", "1", "-", ",", "##.#", "(", "\\", "../a", "/", "é世\u0301", "\xff\x00", "\x1b[2J", strings.Repeat("ab ", 400)}
	switch choice := random.IntN(12); {
	case choice < 4:
		return d.Whole(wholes[random.IntN(len(wholes))])
	case choice < 6:
		return value.OfFloat(reals[random.IntN(len(reals))])
	case choice < 9:
		return value.OfText(texts[random.IntN(len(texts))])
	case choice < 11:
		dims := make([]value.Dim, 1+random.IntN(5)/2)
		for i := range dims {
			dims[i].Len = random.IntN(4) + random.IntN(2)*3/len(dims)
		}
		grid, _ := value.NewGrid(d.Whole(1), dims...) // far too small to fail
		for i := 0; i < grid.Len() && random.IntN(3) > 0; i++ {
			grid.Set(i, hostileValue(d, random))
		}
		return value.OfGrid(grid)
	}
	table := &value.Table{}
	_ = table.Put("a", "a", d.Whole(1)) // one key is within any limit
	return value.OfTable(table)
}

func describe(v value.Value) string {
	switch {
	case v.Is(value.Number):
		return fmt.Sprint(v.Num())
	case v.Is(value.Text):
		return fmt.Sprintf("%.12q", v.Text())
	case v.Is(value.Array):
		return fmt.Sprint("array", v.Grid().Dims())
	}
	return "map"
}
