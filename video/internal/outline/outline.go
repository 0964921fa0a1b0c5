// Package outline supplies the letter shapes of the Go fonts.
package outline

import (
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"basalt/video/internal/lazy"
)

// The fonts' measures, in their own units.
const (
	Em      = 2048
	Ascent  = 1935
	Descent = 432
)

// Glyph is a letter's shape in font units, with the origin on the baseline and y growing downward.
type Glyph struct {
	Segments sfnt.Segments
	Bounds   fixed.Rectangle26_6
	Advance  int
	present  bool
}

var (
	regular  = load(goregular.TTF)
	bold     = load(gobold.TTF)
	mono     = load(gomono.TTF)
	monoBold = load(gomonobold.TTF)
)

// Of returns a character's glyph, which the caller must not change, or nil if the font lacks it.
func Of(r rune, isMono, isBold bool) *Glyph {
	if r < 0 || r > lazy.MaxRune {
		return nil
	}
	table := regular
	switch {
	case isMono && isBold:
		table = monoBold
	case isMono:
		table = mono
	case isBold:
		table = bold
	}
	if glyph := table().Get(r); glyph.present {
		return glyph
	}
	return nil
}

func load(ttf []byte) func() *lazy.Table[Glyph] {
	return sync.OnceValue(func() *lazy.Table[Glyph] {
		face, err := sfnt.Parse(ttf)
		if err != nil {
			panic(err) // the font is compiled in
		}
		return lazy.NewTable(func(r rune) Glyph { return read(face, r) })
	})
}

func read(face *sfnt.Font, r rune) Glyph {
	index, err := face.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return Glyph{}
	}
	// At this size the raw values of the fixed-point results are font units.
	const size = fixed.Int26_6(Em)
	segments, err := face.LoadGlyph(nil, index, size, nil)
	if err != nil {
		return Glyph{}
	}
	advance, err := face.GlyphAdvance(nil, index, size, font.HintingNone)
	return Glyph{segments, segments.Bounds(), int(advance), err == nil}
}
