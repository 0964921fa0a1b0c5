// Package sprite is images that float over a canvas, and can collide.
package sprite

import (
	"fmt"
	"image"
	"math"

	"basalt/basic/maths"
	"basalt/internal/limits"
	"basalt/video/gfx"
)

// A Sprite is an image with a place. It is plain data.
type Sprite struct {
	X, Y                  float64 // of its centre
	Scale, Angle, Opacity float64
	Visible               bool

	image *gfx.Image
}

// Loaded reports whether the sprite has an image.
func (s *Sprite) Loaded() bool { return s.image != nil }

// Size returns that of the sprite's image, before scaling.
func (s *Sprite) Size() image.Point {
	if s.image == nil {
		return image.Point{}
	}
	return s.image.Bounds().Size()
}

func (s *Sprite) pixels() int { return s.Size().X * s.Size().Y }

// A box is a turned rectangle about the origin: two perpendicular vectors of
// length 1, and how far it reaches along each.
type box struct {
	axes  [2]gfx.Point
	reach [2]float64
}

func (s *Sprite) box() box {
	size := s.Size()
	sin, cos, half := maths.Sin(s.Angle), maths.Cos(s.Angle), math.Abs(s.Scale)/2
	return box{[2]gfx.Point{{X: cos, Y: sin}, {X: -sin, Y: cos}}, [2]float64{float64(size.X) * half, float64(size.Y) * half}}
}

// shadow returns how far the box reaches in a direction.
func (b box) shadow(direction gfx.Point) float64 {
	return float64(b.reach[0]*along(b.axes[0], direction)) + float64(b.reach[1]*along(b.axes[1], direction))
}

func along(p, direction gfx.Point) float64 {
	return math.Abs(float64(p.X*direction.X) + float64(p.Y*direction.Y))
}

// Collides reports whether two sprites are visible and their rectangles
// overlap, as scaled and turned. A sprite always collides with itself.
func (s *Sprite) Collides(other *Sprite) bool {
	if s == other || !s.Visible || !other.Visible {
		return s == other
	}
	a, b, apart := s.box(), other.box(), gfx.Point{X: other.X - s.X, Y: other.Y - s.Y}
	for _, direction := range [...]gfx.Point{a.axes[0], a.axes[1], b.axes[0], b.axes[1]} {
		if !(along(apart, direction) < a.shadow(direction)+b.shadow(direction)) {
			return false
		}
	}
	return true
}

// A Set is sprites numbered from 0. The zero Set has none.
type Set struct {
	sprites []Sprite
	pixels  int
}

// NewSet returns hidden sprites without images.
func NewSet(count int) (Set, error) {
	if count > limits.Sprites {
		return Set{}, fmt.Errorf("%d sprites are past the limit of %d", count, limits.Sprites)
	}
	set := Set{sprites: make([]Sprite, max(count, 0))}
	for i := range set.sprites {
		set.sprites[i] = Sprite{Scale: 1, Opacity: 1}
	}
	return set, nil
}

// Len returns the number of sprites.
func (set *Set) Len() int { return len(set.sprites) }

// At returns a sprite, which the caller may change but must not keep.
func (set *Set) At(number int) *Sprite { return &set.sprites[number] }

// Load gives one of the set's sprites an image.
func (set *Set) Load(s *Sprite, picture *gfx.Image) error {
	pixels := set.pixels - s.pixels() + picture.Width()*picture.Height()
	if pixels > limits.SpritePixels {
		return fmt.Errorf("the sprites' images would pass the limit of %d pixels", limits.SpritePixels)
	}
	s.image, set.pixels = picture, pixels
	return nil
}

// Draw draws the visible sprites, with higher numbers on top.
func (set *Set) Draw(on *gfx.Canvas) (work gfx.Work) {
	for i := range set.sprites {
		if s := &set.sprites[i]; s.Visible && work.Cycles() < limits.SpriteCycles {
			placement := Centred(s.X, s.Y, s.Scale, s.Angle)
			placement.Opacity = s.Opacity
			work += on.Draw(s.image, placement)
		}
	}
	return work
}

// Effort estimates the cycles that Draw takes on a canvas, without drawing.
func (set *Set) Effort(on *gfx.Canvas) int {
	const pixelsPerCycle = 4
	cycles := len(set.sprites) / 8
	for i := range set.sprites {
		if s := &set.sprites[i]; s.Visible {
			area := maths.Int(float64(s.pixels()) * s.Scale * s.Scale)
			cycles += 4 + min(area, on.Width()*on.Height())/pixelsPerCycle
		}
	}
	return min(cycles, limits.SpriteCycles)
}

// Centred places a picture as a sprite is placed.
func Centred(x, y, scale, angle float64) gfx.Placement {
	p := gfx.At(x, y)
	p.Anchor, p.ScaleX, p.ScaleY, p.Angle = gfx.Point{X: 0.5, Y: 0.5}, scale, scale, angle
	return p
}
