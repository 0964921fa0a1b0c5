package library

import (
	"fmt"

	"basalt/basic"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
)

func charts() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "CHART", Sig: "kind, values()[, style[, x1, y1, x2, y2]]", Cost: 20, Do: onCanvas((*State).chart),
			Help: "Draws an array as a line (kind 1) or as bars (2); style 1 adds the values, 2 rulers, and 3 both.", Example: "CHART 2, [3, 8, 5, 9], 3",
		},
		{
			Name: "PLOT", Sig: "first, last, count?[, use?]", Cost: 20, Do: onCanvas((*State).plot), Usage: "PLOT first, last[, count] USE f(x)",
			Help: "Draws the graph of an expression over a range of x.", Example: "PLOT 0, 2 * PI USE SIN(x)",
		},
	}
}

func (s *State) chart(c *basic.Call) error {
	kind := display.ChartKind(c.Int(0))
	if kind != display.LineChart && kind != display.BarChart && kind != display.DotChart {
		return fmt.Errorf("a CHART is of kind 1 for a line, 2 for bars or 5 for dots, not %d", kind)
	}
	values, err := variant.Reals(c.Grid(1))
	c.Charge(2 * len(values))
	corner, style := pointOf(s.screen.Size()), c.IntOr(2, 0)
	s.screen.Chart(display.Chart{
		Kind: kind, Values: values, First: 1, Last: float64(len(values)), Marks: style&1 != 0, Rulers: style&2 != 0,
		From: gfx.Point{X: c.NumOr(3, 0), Y: c.NumOr(4, 0)}, To: gfx.Point{X: c.NumOr(5, corner.X-1), Y: c.NumOr(6, corner.Y-1)},
	})
	return err
}

func (s *State) plot(c *basic.Call) (err error) {
	routine, found := compute.Routine(c)
	if !found {
		return compute.NeedsUse("PLOT")
	}
	m, first := basic.Progress[compute.Mapping](c)
	if count := s.screen.Size().X; first {
		if c.Len() == 4 && c.Num(2) > 0 {
			count = c.Int(2)
		}
		if m.Grid, err = compute.Sequence(c, c.Num(0), c.Num(1), count); err != nil {
			return err
		}
	}
	if err := m.Step(c, routine); err != nil {
		return err
	}
	values, err := variant.Reals(m.Grid)
	s.screen.Chart(display.Chart{Kind: display.LineChart, Values: values, First: c.Num(0), Last: c.Num(1), Rulers: true, To: pointOf(s.screen.Size())})
	return err
}
