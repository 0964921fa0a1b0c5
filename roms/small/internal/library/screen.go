package library

import (
	"fmt"
	"image"
	"strings"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/internal/macro"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/display"
	"basalt/video/gfx"
)

func screens() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("WINDOW"), Sig: "[x1, y1, x2, y2] | a(), b()", Cost: 10, Do: onScreen((*State).window)},
		{
			Name: "XMAX", Sig: "-> int", Do: number(func(s *State) int { return s.screen.Size().X - 1 }),
			Help: "The x of the screen's last column of pixels.", Example: "LINE 0, 0, XMAX, YMAX",
		},
		{
			Name: "YMAX", Sig: "-> int", Do: number(func(s *State) int { return s.screen.Size().Y - 1 }),
			Help: "The y of the screen's last row of pixels.", Example: "LINE 0, YMAX, XMAX, 0",
		},
		{
			Name: "RGB", Sig: "red, green, blue -> int", Cost: 3, Do: mix(255),
			Help: "A colour, from parts that run from 0 to 255.", Example: "COLOR RGB(255, 140, 0)\nPRINT \"Orange\"",
		},
		{
			Name: "RGBF", Sig: "red, green, blue -> int", Cost: 3, Do: mix(1),
			Help: "A colour, from parts that run from 0 to 1.", Example: "COLOR RGBF(0.6, 0.4, 1)\nPRINT \"Violet\"",
		},
		{
			Name: "POINT", Sig: "x?[, y] -> int", Cost: 4, Do: onCanvas((*State).point),
			Help: "The colour at a point, as RGB gives it; POINT(0) and POINT(1) are the graphics cursor's x and y.", Example: "PSET 5, 5, 12\nPRINT POINT(5, 5) = RGB(255, 0, 0)",
		},
		{
			Name: "VIEW", Sig: "[x1, y1, x2, y2[, color[, border]]]", Cost: 4, Do: onCanvas((*State).view),
			Help: "Clears a rectangle and keeps drawing inside it; alone, frees the whole screen.", Example: "VIEW 100, 100, 300, 200, 1, 15\nCIRCLE 100, 100, 80 FILLED\nVIEW",
		},
		{
			Name: "DRAW", Sig: "moves$", Cost: 2, Do: onCanvas((*State).draw),
			Help:    "Draws from the graphics cursor: U D L R and the diagonals E F G H take a distance, M a point, C a colour; B before a move draws nothing, and N comes back.",
			Example: "DRAW \"BM100,200 R80 U60 H40 G40 D60\"",
		},
	}
}

func mix(full float64) func(*basic.Call) error {
	return func(c *basic.Call) error {
		color := gfx.RGBA(gfx.Channel(c.Num(0)/full), gfx.Channel(c.Num(1)/full), gfx.Channel(c.Num(2)/full), 0)
		return c.ReturnInt(-int(color))
	}
}

func (s *State) point(c *basic.Call) error {
	if c.Len() == 1 && c.Arg(0).Is(value.Number) {
		if which := c.Int(0); which == 0 || which == 1 {
			return c.ReturnInt(gfx.Pixel([]float64{s.screen.Cursor.X, s.screen.Cursor.Y}[which]))
		}
	}
	p, _, err := compute.Point(c.Args())
	if err != nil {
		return err
	}
	return c.ReturnInt(-int(s.screen.Pixel(p)))
}

func (s *State) window(c *basic.Call) error {
	corners, err := compute.Points(c.Args())
	corners = append(corners, gfx.Point{}, gfx.Point{})
	s.screen.SetWindow(corners[0], corners[1])
	return err
}

func (s *State) view(c *basic.Call) error {
	s.screen.SetView(image.Rectangle{})
	if c.Len() == 0 {
		return nil
	}
	area, paper := image.Rect(c.Int(0), c.Int(1), c.Int(2), c.Int(3)), s.screen.Paper()
	if c.Len() > 4 {
		paper = display.Color(c.Int64(4))
	}
	if c.Len() > 5 {
		s.rect(area.Inset(-1), gfx.Pen{Color: display.Color(c.Int64(5))})
	}
	s.rect(area, gfx.Pen{Color: paper, Fill: true})
	s.screen.SetView(area)
	return nil
}

func pointOf(p image.Point) gfx.Point { return gfx.Point{X: float64(p.X), Y: float64(p.Y)} }

func (s *State) rect(corners image.Rectangle, pen gfx.Pen) {
	s.screen.Rect(pointOf(corners.Min), pointOf(corners.Max), pen)
}

// script reads the argument of DRAW or PLAY.
func script(c *basic.Call) (*macro.Script, error) {
	if len(c.Text(0)) > limits.MacroBytes {
		return nil, fmt.Errorf("the commands are longer than the limit of %d bytes", limits.MacroBytes)
	}
	c.Charge(macro.CyclesPerByte * len(c.Text(0)))
	return macro.NewScript(c.Text(0)), nil
}

func (s *State) draw(c *basic.Call) error {
	moves, err := script(c)
	if err != nil {
		return err
	}
	pen := gfx.Pen{Color: s.screen.Ink()}
	blank, back := false, false
	for moves.More() && !s.screen.Overworked() {
		letter, from := moves.Letter(), s.screen.Cursor
		var step gfx.Point
		switch compass := strings.IndexRune("HUELXRGDF", letter); {
		case letter == 'B' || letter == 'N':
			blank, back = blank || letter == 'B', back || letter == 'N'
			continue
		case letter == 'C':
			pen.Color = display.Color(int64(moves.SignedOr(0)))
			continue
		case letter == 'M':
			relative := moves.SeesSign()
			if step.X = float64(moves.SignedOr(0)); !moves.Accept(",") {
				return fmt.Errorf("DRAW needs a comma between the two numbers after M")
			}
			if step.Y = float64(moves.SignedOr(0)); !relative {
				step = gfx.Point{X: step.X - from.X, Y: step.Y - from.Y}
			}
		case compass >= 0 && letter != 'X':
			distance := float64(moves.SignedOr(0))
			step = gfx.Point{X: float64(distance * float64(compass%3-1)), Y: float64(distance * float64(compass/3-1))}
		default:
			return fmt.Errorf("DRAW has no command %q", letter)
		}
		to := gfx.Point{X: from.X + step.X, Y: from.Y + step.Y}
		if !blank {
			s.screen.Line(from, to, pen)
		}
		if !back {
			s.screen.Cursor = to
		}
		blank, back = false, false
	}
	return nil
}
