package capture

import (
	"bufio"
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"errors"
	"image"
	"io"
	"math"
	"math/bits"

	"basalt/video/gfx"
)

// GIF writes a looping animation as it is given frames, in constant memory. Each image in the file holds
// only what changed, in a palette of its own: exact colours where 255 are enough, and well-chosen ones otherwise.
type GIF struct {
	out     *bufio.Writer
	watcher watcher
	latest  *gfx.Canvas
	frames  int // given so far
	size    image.Point
	shown   []gfx.Color // the last picture encoded, in its true colours

	// An image waits until the next one comes, because the file gives its duration first.
	pending      []byte
	pendingSince int // in hundredths of a second

	palette    palette
	indices    []byte
	compressed bytes.Buffer
	compressor lzw.Writer
}

// NewGIF returns a GIF that is written to w.
func NewGIF(w io.Writer) *GIF { return &GIF{out: bufio.NewWriter(w)} }

// Add appends a sixtieth of a second. All frames must be opaque and of one size.
func (g *GIF) Add(frame *gfx.Canvas) error {
	if g.frames == 0 {
		g.start(frame.Bounds().Size())
	}
	if frame.Bounds().Size() != g.size {
		return errors.New("the frames of a GIF must all have one size")
	}
	if g.latest = frame; g.frames%frameStep == 0 {
		g.sample()
	}
	g.frames++
	_, err := g.out.Write(nil) // the writer remembers its first error
	return err
}

// Close finishes the file, ending on the picture that the last frame holds. It does not close the writer.
func (g *GIF) Close() error {
	if g.frames == 0 {
		return errors.New("a GIF needs at least one frame")
	}
	g.sample()
	g.flush()
	g.out.WriteByte(';')
	return g.out.Flush()
}

func (g *GIF) start(size image.Point) {
	g.size, g.shown = size, make([]gfx.Color, size.X*size.Y)
	const eightBitColors, loopForever = "\x70\x00\x00", "!\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00"
	g.out.Write(appendWords([]byte("GIF89a"), size.X, size.Y))
	g.out.WriteString(eightBitColors + loopForever)
}

func appendWords(to []byte, words ...int) []byte {
	for _, word := range words {
		to = binary.LittleEndian.AppendUint16(to, uint16(word))
	}
	return to
}

// sample starts a new image if the latest frame differs from what is shown.
func (g *GIF) sample() {
	if !g.watcher.changed(g.latest) {
		return
	}
	box := g.survey()
	if box.Empty() && g.pending != nil {
		return
	}
	g.flush()
	g.encode(box.Union(image.Rect(box.Min.X, box.Min.Y, box.Min.X+1, box.Min.Y+1)))
}

// survey gives the palette the pixels that changed, and returns their bounds.
func (g *GIF) survey() (box image.Rectangle) {
	g.palette.reset()
	for y := range g.size.Y {
		row, shown := g.latest.Row(y), g.shown[y*g.size.X:][:g.size.X]
		for x := 0; x < len(row); x++ {
			if color, start := row[x], x; color != shown[x] {
				for x+1 < len(row) && row[x+1] == color {
					x++
				}
				g.palette.count(color, x+1-start)
				box = box.Union(image.Rect(start, y, x+1, y+1))
			}
		}
	}
	return box
}

// encode makes the pending image from a part of the latest frame.
func (g *GIF) encode(box image.Rectangle) {
	colors := g.palette.choose()
	g.pending = g.appendImage(g.pending[:0], box, colors, false)
	// Where fine detail moves, the pattern of unchanged pixels costs more than painting over them.
	const worthRetrying = 8 << 10
	if len(g.pending) > worthRetrying && g.palette.fits() {
		if other := g.appendImage(nil, box, colors, true); len(other) < len(g.pending) {
			g.pending = other
		}
	}
	copy(g.shown, g.latest.Pix())
}

// index finds the palette index of each pixel in box. With repaint, unchanged ones are transparent only if the palette lacks them.
func (g *GIF) index(box image.Rectangle, repaint bool) {
	g.indices = g.indices[:0]
	for y := box.Min.Y; y < box.Max.Y; y++ {
		shown := g.shown[y*g.size.X+box.Min.X:]
		last, index := gfx.Transparent, uint8(unchanged)
		for x, color := range g.latest.Row(y)[box.Min.X:box.Max.X] {
			switch changed := color != shown[x]; {
			case color == last && (index != unchanged || !changed): // carrying a run on compresses best
			case changed || repaint:
				index = g.palette.index(color)
			default:
				index = unchanged
			}
			g.indices, last = append(g.indices, index), color
		}
	}
}

func (g *GIF) appendImage(out []byte, box image.Rectangle, colors []gfx.Color, repaint bool) []byte {
	g.index(box, repaint)
	depth := max(2, bits.Len(uint(len(colors)-1)))
	const hasPalette = 0x80
	out = appendWords(append(out, ','), box.Min.X, box.Min.Y, box.Dx(), box.Dy())
	out = append(out, hasPalette|byte(depth-1))
	for i := range 1 << depth {
		red, green, blue, _ := colors[min(i, len(colors)-1)].Channels()
		out = append(out, red, green, blue)
	}
	return g.appendCompressed(out, depth)
}

func (g *GIF) appendCompressed(out []byte, depth int) []byte {
	g.compressed.Reset()
	g.compressor.Reset(&g.compressed, lzw.LSB, depth)
	// Neither can fail: the indices fit the depth, and the output is in memory.
	_, _ = g.compressor.Write(g.indices)
	_ = g.compressor.Close()
	out = append(out, byte(depth))
	for g.compressed.Len() > 0 {
		block := g.compressed.Next(255)
		out = append(append(out, byte(len(block))), block...)
	}
	return append(out, 0)
}

// flush writes the pending image, to last until now.
func (g *GIF) flush() {
	if g.pending == nil {
		return
	}
	// Viewers slow down images that are shorter than this.
	const shortest = 2
	duration := max(shortest, g.frames*100/frameRate-g.pendingSince)
	g.pendingSince += duration
	const keepAndHasTransparency = "!\xF9\x04\x05"
	g.out.WriteString(keepAndHasTransparency)
	g.out.Write(append(appendWords(nil, min(duration, math.MaxUint16)), unchanged, 0))
	g.out.Write(g.pending)
}
