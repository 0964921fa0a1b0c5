package basic_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

type host struct{ printed []string }

func (*host) Interrupted() bool { return false }

func (h *host) print(c *basic.Call) error {
	for _, v := range c.Args() {
		h.printed = append(h.printed, show(v))
	}
	return nil
}

func show(v value.Value) string {
	var parts []string
	switch v.Kind() {
	case value.Int:
		return strconv.FormatInt(v.Int(), 10)
	case value.Float:
		return fmt.Sprintf("%gf", v.Float())
	case value.Array:
		for _, element := range v.Grid().Values() {
			parts = append(parts, show(element))
		}
	case value.Map:
		for entry := range v.Table().All() {
			parts = append(parts, entry.Name+":"+show(entry.Value))
		}
	default:
		return v.Text()
	}
	return "[" + strings.Join(parts, ",") + "]"
}

// testDialect has integers. Names that start with "must" have to be assigned,
// those with "real" hold only reals, and maps appear on first use.
func testDialect() *basic.Dialect {
	return basic.NewDialect(basic.Rules{
		Integers: true, TruncateSubscripts: true,
		Declare: func(name string) tree.Declaration {
			switch {
			case strings.HasPrefix(name, "must"):
				return tree.Declaration{}
			case strings.HasPrefix(name, "real"):
				return tree.Declaration{Initial: value.OfFloat(0), Holds: value.Float}
			case strings.HasPrefix(name, "f"):
				return tree.Declaration{Initial: value.OfFloat(0)}
			}
			return tree.Declaration{Initial: value.OfInt(0)}
		},
		Convert: func(v value.Value, want value.Kind) (value.Value, bool) {
			return value.OfText(show(v)), want == value.Text && v.Is(value.Number)
		},
		Element: func(_ *basic.Call, a *basic.Access) (value.Value, error) {
			if !a.Keys[0].Is(value.Text) {
				return a.Get()
			}
			return value.OfInt(0), nil
		},
		SetElement: func(_ *basic.Call, a *basic.Access, v value.Value) error {
			if !a.Keys[0].Is(value.Text) {
				return a.Set(v)
			}
			if !a.Base.Is(value.Map) {
				*a.Base = value.OfTable(&value.Table{})
			}
			return a.Base.Table().Put(a.Keys[0].Text(), a.Keys[0].Text(), v)
		},
	}, []basic.Builtin{
		{Name: "P", Sig: "[item?...]", Do: basic.Method((*host).print)},
		{Name: "LIST", Sig: "[item?...] -> array", Do: func(c *basic.Call) error {
			return c.Return(value.OfGrid(value.NewList(0, c.Args()...)))
		}},
		{Name: "DIM", Sig: "size... -> array", Do: dim},
		{Name: "EMPTY", Sig: "size -> array", Do: func(c *basic.Call) error {
			grid, _ := value.NewGrid(value.Value{}, value.Dim{Len: c.Int(0)}) // cheap: its pages are never touched
			return c.Return(value.OfGrid(grid))
		}},
		{Name: "PUSH", Sig: "&list(), item?", Do: func(c *basic.Call) error { return c.Grid(0).Append(c.Arg(1)) }},
		{Name: "LEN", Sig: "text$ -> int", Do: func(c *basic.Call) error { return c.ReturnInt(c.Arg(0).Chars()) }},
		{Name: "TWO", Sig: "-> int, text", Cost: 5, Do: func(c *basic.Call) error {
			_ = c.ReturnInt(2)
			return c.ReturnText("two")
		}},
		{Name: "LIAR", Sig: "-> float", Do: func(c *basic.Call) error { return c.ReturnText("no number") }},
		{Name: "PANIC", Do: func(*basic.Call) error { panic("a bug") }},
		{Name: "ERR", Sig: "-> text", Do: func(c *basic.Call) error { return c.ReturnText(c.LastError().Message) }},
		{Name: "WAIT", Sig: "frames -> int", Cost: 10, Do: wait},
		{Name: "MAP", Sig: "&list(), function?", Do: mapEach},
	})
}

func dim(c *basic.Call) error {
	var dims []value.Dim
	for i := range c.Len() {
		dims = append(dims, value.Dim{Len: c.Int(i)})
	}
	grid, err := value.NewGrid(value.OfInt(0), dims...)
	if err != nil {
		return err
	}
	return c.Return(value.OfGrid(grid))
}

func wait(c *basic.Call) error {
	waited, _ := basic.Progress[int](c)
	if *waited < c.Int(0) {
		*waited++
		return c.Wait()
	}
	return c.ReturnInt(*waited)
}

func mapEach(c *basic.Call) error {
	next, _ := basic.Progress[int](c)
	if answer, answered := c.Answer(); answered {
		c.Grid(0).Set(*next, answer)
		*next++
	}
	if *next == c.Grid(0).Len() {
		return nil
	}
	return c.Invoke(c.Arg(1), c.Grid(0).At(*next))
}

type starter func(*basic.Dialect, *tree.Program, basic.Host) (*basic.VM, error)

type outcome struct {
	Printed string
	Cycles  int64
}

// finish runs a VM in slices of the given size, up to a total. An error is printed after "!".
func finish(vm *basic.VM, h *host, slice, total int64) outcome {
	var cycles int64
	for status := basic.Running; status <= basic.Waiting && cycles < total; {
		budget, left := min(slice, total-cycles), int64(0)
		left, status = vm.Run(budget)
		cycles += budget - left
	}
	if err := vm.Err(); err != nil {
		h.printed = append(h.printed, fmt.Sprintf("!%d: %s", err.Pos.Line(), err.Message))
	}
	printed := strings.Join(h.printed, " ")
	h.printed = nil
	return outcome{printed, cycles}
}

func run(t testing.TB, start starter, program string, slice, total int64) outcome {
	t.Helper()
	h := &host{}
	vm, err := start(testDialect(), parse(program), h)
	if err != nil {
		return outcome{Printed: "compile: " + source.Place(err, source.Pos{}).Message}
	}
	return finish(vm, h, slice, total)
}
