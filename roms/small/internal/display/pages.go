package display

import (
	"cmp"
	"fmt"
	"slices"

	"basalt/internal/limits"
	"basalt/video/gfx"
)

// patience is how many frames a page may go unshown before it is shown anyway,
// for a program that has stopped calling SHOWPAGE.
const patience = 30

// Screens is the number of pictures that a program can switch between.
const Screens = 3

// pages is what stands between the canvas and the user.
type pages struct {
	sprites []sprite // lowest first
	paged   bool     // the program shows each page itself
	unshown int      // frames since it last did
	moved   bool     // sprites have changed since the last flip
	version uint64   // of the canvas at the last flip

	screen int
	stored [Screens]*gfx.Image
}

type sprite struct {
	id, depth int
	picture   *gfx.Image
	at        gfx.Placement
}

// Show floats a picture above the canvas, or moves the one that has its id.
func (d *Display) Show(id, depth int, picture *gfx.Image, at gfx.Placement) error {
	if d.Hide(id); len(d.sprites) == limits.ShownImages {
		return fmt.Errorf("more images are on show than the limit of %d", limits.ShownImages)
	}
	if !d.hasRoomFor(picture) {
		return fmt.Errorf("the images on show would pass the limit of %d pixels", limits.ShownPixels)
	}
	place, _ := slices.BinarySearchFunc(d.sprites, depth+1, func(s sprite, above int) int { return cmp.Compare(s.depth, above) })
	d.sprites = slices.Insert(d.sprites, place, sprite{id, depth, picture, d.placed(at)})
	d.work += d.m.Screen.SetManualFlip(true)
	return nil
}

// hasRoomFor counts a picture that several sprites share only once.
func (d *Display) hasRoomFor(picture *gfx.Image) bool {
	pixels := len(picture.Pix())
	for _, s := range d.sprites {
		pixels += len(s.picture.Pix())
	}
	if pixels <= limits.ShownPixels {
		return true
	}
	d.work += gfx.Work(64 * len(d.sprites))
	seen := map[*gfx.Image]bool{picture: true}
	for _, s := range d.sprites {
		if seen[s.picture] {
			pixels -= len(s.picture.Pix())
		}
		seen[s.picture] = true
	}
	return pixels <= limits.ShownPixels
}

// Hide takes a floating picture away.
func (d *Display) Hide(id int) {
	d.work += gfx.Work(16 * len(d.sprites))
	d.sprites, d.moved = slices.DeleteFunc(d.sprites, func(s sprite) bool { return s.id == id }), true
}

// ShowPage shows what has been drawn. Unless automatic, later drawing waits for the next call.
func (d *Display) ShowPage(automatic bool) {
	d.paged, d.unshown = !automatic, 0
	d.work += d.m.Screen.SetManualFlip(d.paged || len(d.sprites) > 0)
	d.flip()
}

// Reveal shows the page at the end of this frame, for a program that waits for its user.
func (d *Display) Reveal() { d.unshown = patience }

// EndTurn keeps the screen up to date where the program does not.
func (d *Display) EndTurn() {
	if d.unshown++; !d.paged || d.unshown > patience {
		d.flip()
	}
}

func (d *Display) flip() {
	if !d.m.Screen.ManualFlip() || !d.moved && d.version == d.canvas().Version() {
		return
	}
	d.work += d.m.Screen.Flip()
	d.drawSprites(d.m.Screen.Front())
	d.moved, d.version = false, d.canvas().Version()
}

func (d *Display) drawSprites(on *gfx.Canvas) {
	var work gfx.Work
	for _, s := range d.sprites {
		if work.Cycles() < limits.ShownImageCycles {
			work += on.Draw(s.picture, s.at)
		}
	}
	d.work += work
}

// settle leaves the canvas on show, with the floating pictures as part of it.
func (d *Display) settle() {
	d.within(d.canvas().Bounds(), func() { d.drawSprites(d.canvas()) })
	d.sprites, d.paged = nil, false
	d.m.Screen.SetManualFlip(false)
}

// Select puts the picture away, and brings out another.
func (d *Display) Select(screen int) (err error) {
	d.UseCanvas()
	if d.stored[d.screen], err = d.Grab(d.canvas().Bounds()); err != nil {
		return err
	}
	d.screen, d.textArea = screen, d.canvas().Bounds()
	if d.Clear(); d.stored[screen] != nil {
		d.within(d.textArea, func() { d.work += d.canvas().Draw(d.stored[screen], gfx.At(0, 0)) })
	}
	return nil
}
