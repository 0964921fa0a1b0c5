package library

import (
	"math"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/sprite"
	"basalt/roms/internal/cost"
	"basalt/video/gfx"
)

func spriteRows() []basic.Builtin {
	const made = "spritedim 1\nspritepoly 0, {0, 0, 40, 15, 0, 30}\n"
	const shown = made + "spriteplace 0, 150, 150\nspriteshow 0\n"
	query := func(name, result string, get func(*sprite.Sprite) value.Value, help string) basic.Builtin {
		do := basic.Method(func(s *state, c *basic.Call) error {
			it, err := s.spriteAt(c, 0)
			if err != nil {
				return err
			}
			return c.Return(get(it))
		})
		return basic.Builtin{Name: name, Sig: "n -> " + result, Cost: 1, Do: do, Help: help, Example: shown + "print " + strings.ToLower(name) + "(0)"}
	}
	return []basic.Builtin{
		{
			Name: "SPRITEDIM", Sig: "count", Cost: 30, Do: basic.Method((*state).spriteDim),
			Help: "Makes empty sprites, numbered from 0, in place of any others.", Example: shown,
		},
		{
			Name: "SPRITELOAD", Sig: "n, file$", Cost: 2 * cost.Disk, Do: dress((*state).loadImage),
			Help: "Gives a sprite the picture in a file.", Example: "circle 150, 150, 20\nimgsave \"dot.png\"\nspritedim 1\nspriteload 0, \"dot.png\"\nspriteshow 0",
		},
		{
			Name: "SPRITESLICE", Sig: "n, x, y, width, height", Cost: 10,
			Do:   dress(func(s *state, c *basic.Call) (*gfx.Image, error) { return s.crop(c, 1, fault.SpriteSlice) }),
			Help: "Gives a sprite a rectangle of the canvas as its picture.", Example: "circle 20, 20, 19\nspritedim 1\nspriteslice 0, 0, 0, 40, 40\nclg\nspriteshow 0",
		},
		{
			Name: "SPRITEPOLY", Sig: "n, points()", Cost: 20, Do: dress((*state).polygonImage),
			Help: "Gives a sprite a polygon, drawn with the pen and the brush, as its picture.", Example: shown,
		},
		{
			Name: "SPRITESHOW", Sig: "n", Cost: 1, Do: setVisible(true),
			Help: "Shows a sprite, over the canvas and the sprites with lower numbers.", Example: shown,
		},
		{
			Name: "SPRITEHIDE", Sig: "n", Cost: 1, Do: setVisible(false),
			Help: "Hides a sprite, which keeps its picture and its place.", Example: shown + "pause 0.3\nspritehide 0",
		},
		{
			Name: "SPRITEPLACE", Sig: "n, x, y[, scale[, angle[, opacity]]]", Cost: 2, Do: mover(func(_, given float64) float64 { return given }),
			Help: "Puts a sprite's centre at a point; its angle is radians clockwise, and its opacity from 0 to 1.", Example: shown + "spriteplace 0, 100, 100, 2, pi / 4",
		},
		{
			Name: "SPRITEMOVE", Sig: "n, dx, dy[, scale[, angle[, opacity]]]", Cost: 2, Do: mover(func(old, given float64) float64 { return old + given }),
			Help: "Adds to each number that SPRITEPLACE sets.", Example: shown + "for i = 1 to 50\n  spritemove 0, 2, 0\nnext i",
		},
		{
			Name: "SPRITECOLLIDE", Sig: "n, other -> int", Cost: 5, Do: basic.Method((*state).spriteCollide),
			Help:    "Whether two sprites are shown and their rectangles, as scaled and turned, overlap.",
			Example: "spritedim 2\nfor n = 0 to 1\n  spriteslice n, 0, 0, 20, 20\n  spriteplace n, n * 15, 0\n  spriteshow n\nnext n\nprint spritecollide(0, 1)",
		},
		query("SPRITEX", "float", func(it *sprite.Sprite) value.Value { return value.OfFloat(it.X) }, "The x of a sprite's centre."),
		query("SPRITEY", "float", func(it *sprite.Sprite) value.Value { return value.OfFloat(it.Y) }, "The y of a sprite's centre."),
		query("SPRITES", "float", func(it *sprite.Sprite) value.Value { return value.OfFloat(it.Scale) }, "A sprite's scale."),
		query("SPRITER", "float", func(it *sprite.Sprite) value.Value { return value.OfFloat(it.Angle) }, "A sprite's angle, in radians."),
		query("SPRITEO", "float", func(it *sprite.Sprite) value.Value { return value.OfFloat(it.Opacity) }, "A sprite's opacity."),
		query("SPRITEW", "int", func(it *sprite.Sprite) value.Value { return value.OfInt(int64(it.Size().X)) }, "The width of a sprite's picture, before scaling."),
		query("SPRITEH", "int", func(it *sprite.Sprite) value.Value { return value.OfInt(int64(it.Size().Y)) }, "The height of a sprite's picture, before scaling."),
		query("SPRITEV", "int", visibility, "Whether a sprite is shown."),
	}
}

func visibility(it *sprite.Sprite) value.Value {
	if it.Visible {
		return value.OfInt(1)
	}
	return value.OfInt(0)
}

func (s *state) spriteDim(c *basic.Call) error {
	set, err := sprite.NewSet(whole(c, 0))
	if err != nil {
		return fault.SpriteNumber.Wrap(err)
	}
	c.Charge(set.Len())
	s.display.sprites, s.display.moves = set, make([]uint8, set.Len())
	s.change(c)
	basic.ChargeFor(c, s.Machine.Screen.SetManualFlip(true))
	return nil
}

func (s *state) spriteAt(c *basic.Call, i int) (*sprite.Sprite, error) {
	n, set := whole(c, i), &s.display.sprites
	if n < 0 || n >= set.Len() {
		return nil, fault.SpriteNumber.Errorf("there is no sprite %d: SPRITEDIM has made %d, numbered from 0", n, set.Len())
	}
	return set.At(n), nil
}

func (s *state) loadedSprite(c *basic.Call, i int) (*sprite.Sprite, error) {
	it, err := s.spriteAt(c, i)
	if err == nil && !it.Loaded() {
		err = fault.SpriteEmpty.Errorf("sprite %d has no picture: give it one with SPRITELOAD or SPRITESLICE", whole(c, i))
	}
	return it, err
}

// dress makes a built-in that gives a sprite a picture.
func dress(picture func(*state, *basic.Call) (*gfx.Image, error)) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		it, err := s.spriteAt(c, 0)
		if err != nil {
			return err
		}
		image, err := picture(s, c)
		if err != nil {
			return err
		}
		s.change(c)
		return fault.SpriteSlice.Wrap(s.display.sprites.Load(it, image))
	})
}

func (s *state) polygonImage(c *basic.Call) (*gfx.Image, error) {
	points, err := pointsOf(c, c.Grid(1))
	if err != nil {
		return nil, err
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = gfx.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, gfx.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	rim := float64(s.ink.width / 2)
	for i, p := range points {
		points[i] = gfx.Point{X: p.X - low.X + rim, Y: p.Y - low.Y + rim}
	}
	side := func(length float64) int { return max(maths.Int(math.Ceil(length)+rim+rim), 1) }
	canvas, err := gfx.NewCanvas(side(high.X-low.X), side(high.Y-low.Y))
	if err != nil {
		return nil, fault.SpriteSlice.Wrap(err)
	}
	s.polygon(c, canvas, points)
	image, work, err := canvas.Crop(canvas.Bounds())
	basic.ChargeFor(c, 2*work)
	return image, fault.SpriteSlice.Wrap(err)
}

func setVisible(visible bool) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		it, err := s.loadedSprite(c, 0)
		if err == nil {
			it.Visible = visible
			s.change(c)
		}
		return err
	})
}

// movesPerFrame paces the games that have no PAUSE or REFRESH, and count on
// the original to redraw its window after every move of a sprite.
const movesPerFrame = 2

func mover(combine func(old, given float64) float64) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		it, err := s.loadedSprite(c, 0)
		if err != nil {
			return err
		}
		if moves := &s.display.moves[whole(c, 0)]; it.Visible && !s.display.fast {
			if *moves == movesPerFrame {
				return c.Wait()
			}
			*moves++
		}
		fields := [...]*float64{&it.X, &it.Y, &it.Scale, &it.Angle, &it.Opacity}
		for i, field := range fields[:c.Len()-1] {
			*field = combine(*field, c.Num(i+1))
		}
		it.Opacity = min(max(it.Opacity, 0), 1)
		s.change(c)
		return nil
	})
}

func (s *state) spriteCollide(c *basic.Call) error {
	one, err := s.loadedSprite(c, 0)
	if err != nil {
		return err
	}
	other, err := s.loadedSprite(c, 1)
	if err != nil {
		return err
	}
	return c.ReturnBool(one.Collides(other))
}
