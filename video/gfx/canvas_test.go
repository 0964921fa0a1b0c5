package gfx_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"basalt/internal/limits"
	"basalt/video/gfx"
)

func TestOver(t *testing.T) {
	for _, test := range []struct{ top, below, want gfx.Color }{
		{orange, navy, orange},
		{gfx.Transparent, glass, glass},
		{0x01020304, gfx.Transparent, 0x01020304},
		{0x80FF0000, 0xFF0000FF, 0xFF80007F},
		{0x80FF0000, 0x800000FF, 0xC0AA0055},
	} {
		if got := test.top.Over(test.below); got != test.want {
			t.Errorf("%v over %v = %v, want %v", test.top, test.below, got, test.want)
		}
	}
}

func TestMixRoundsExactly(t *testing.T) {
	for amount := range 256 {
		for from := range 256 {
			to := (from*7 + amount) % 256
			want := gfx.Color((from*(255-amount)+to*amount+127)/255) * 0x01010101
			if got := (gfx.Color(from) * 0x01010101).Mix(gfx.Color(to)*0x01010101, uint8(amount)); got != want {
				t.Fatalf("%d to %d by %d = %v, want %v", from, to, amount, got, want)
			}
		}
	}
}

func TestReplaceReadsBackAndErases(t *testing.T) {
	c := newCanvas(t, 4, 4, navy)
	c.Plot(1.9, 2.9, gfx.Pen{Color: glass, Mode: gfx.Replace})
	c.Rect(3, 0, 3, 3, gfx.Pen{Mode: gfx.Replace})
	if c.At(1, 2) != glass || count(c, gfx.Transparent) != 4 || c.At(-1, 0) != gfx.Transparent {
		t.Errorf("pixels are %v", c.Pix())
	}
}

func TestEllipsesTouchEachSideOfTheirRectangle(t *testing.T) {
	for width := 1; width < 30; width++ {
		for height := 1; height < 30; height++ {
			c := newCanvas(t, 32, 32, navy)
			c.Ellipse(gfx.OvalIn(1, 1, float64(width), float64(height)), gfx.Pen{Color: orange})
			var got image.Rectangle
			for i, color := range c.Pix() {
				if color == orange {
					got = got.Union(image.Rect(i%32, i/32, i%32+1, i/32+1))
				}
			}
			if want := image.Rect(1, 1, width+1, height+1); got != want {
				t.Fatalf("ellipse covers %v, want %v", got, want)
			}
		}
	}
}

func TestWideLinesHaveThePensWidth(t *testing.T) {
	for width := 1; width < 9; width++ {
		c := newCanvas(t, 20, 20, navy)
		c.Line(-50, 10, math.Inf(1), 10, gfx.Pen{Color: orange, Width: float64(width)})
		c.Line(10, -50, 10, 70, gfx.Pen{Color: teal, Width: float64(width)})
		if got := count(c, teal); got != 20*width {
			t.Errorf("an upright line of width %d has %d pixels", width, got)
		}
	}
}

func TestFloodsEndWhateverTheyPaint(t *testing.T) {
	c := newCanvas(t, 10, 10, navy)
	c.Line(5, 0, 5, 9, gfx.Pen{Color: orange})
	c.Plot(2, 2, gfx.Pen{Color: teal})
	c.Flood(0, 0, gfx.Pen{Color: navy})
	c.Flood(math.NaN(), 0, gfx.Pen{Color: teal})
	c.FloodTo(0, 0, orange, gfx.Pen{Color: gfx.White})
	if count(c, gfx.White) != 50 || count(c, navy) != 40 {
		t.Errorf("pixels are %v", c.Pix())
	}
}

func TestResizeScrollAndCropKeepThePicture(t *testing.T) {
	c := newCanvas(t, 3, 3, navy)
	c.Plot(1, 1, gfx.Pen{Color: orange})
	if _, err := c.Resize(2, 4); err != nil {
		t.Fatal(err)
	}
	c.Scroll(-2, teal)
	c.Scroll(1, glass)
	img, _, err := c.Crop(image.Rect(1, -1, 2, 4))
	if want := []gfx.Color{gfx.Transparent, teal, navy, orange, glass}; err != nil || !slices.Equal(img.Pix(), want) {
		t.Errorf("got %v, %v; want %v", img, err, want)
	}
}

func TestACanvasCanBeDrawnOnItself(t *testing.T) {
	c := newCanvas(t, 3, 1, navy)
	c.Plot(0, 0, gfx.Pen{Color: orange})
	c.Draw(c, gfx.At(1, 0))
	if want := []gfx.Color{orange, orange, navy}; !slices.Equal(c.Pix(), want) {
		t.Errorf("got %v, want %v", c.Pix(), want)
	}
}

func TestThumbnailAverages(t *testing.T) {
	c := newCanvas(t, 4, 2, gfx.Black)
	c.Line(0, 0, 0, 1, gfx.Pen{Color: gfx.White})
	small, err := c.Thumbnail(2, 1)
	if want := []gfx.Color{0xFF7F7F7F, gfx.Black}; err != nil || !slices.Equal(small.Pix(), want) {
		t.Errorf("got %v, %v; want %v", small, err, want)
	}
}

func encoded(t *testing.T, picture gfx.Picture, name string) []byte {
	t.Helper()
	format, known := gfx.FormatOf(name)
	var file bytes.Buffer
	if _, err := gfx.Encode(&file, picture, format); err != nil || !known {
		t.Fatal(name, known, err)
	}
	return file.Bytes()
}

func TestImagesSurviveEachFormat(t *testing.T) {
	c := newCanvas(t, 32, 16, gfx.White)
	c.Fill(image.Rect(16, 0, 32, 16), gfx.Black)
	for _, name := range []string{"a.png", "dir.x/B.JPG", "gif", "a.bmp"} {
		file := encoded(t, c, name)
		if img, _, err := gfx.Decode(file); err != nil || !slices.Equal(img.Pix(), c.Pix()) {
			t.Errorf("%s changed: %v", name, err)
		}
		if _, _, err := gfx.Decode(file[:len(file)/2]); err == nil {
			t.Errorf("half of %s was accepted", name)
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	c := newCanvas(t, 1, 1, glass)
	enormous := encoded(t, c, "png")
	binary.BigEndian.PutUint32(enormous[16:], 60_000)
	binary.BigEndian.PutUint32(enormous[20:], 60_000)
	binary.BigEndian.PutUint32(enormous[29:], crc32.ChecksumIEEE(enormous[12:29]))

	_, _, imageErr := gfx.Decode(enormous)
	_, _, textErr := gfx.Decode([]byte("10 PRINT"))
	_, canvasErr := c.Resize(limits.CanvasSide+1, 1)
	_, polygonErr := c.Polygon(make([]gfx.Point, limits.PolygonPoints+1), gfx.Pen{})
	for want, err := range map[string]error{
		"image size limit": imageErr, "not a PNG": textErr, "canvas size limit": canvasErr, "polygon limit": polygonErr,
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a mention of %q", err, want)
		}
	}
}

func TestAPolygonWithAHugePenCostsNoMoreThanTheCanvas(t *testing.T) {
	c := newCanvas(t, 960, 640, navy)
	zigzag := slices.Repeat([]gfx.Point{{X: 9, Y: 0}, {X: 900, Y: 639}}, 500)
	work, err := c.Polygon(zigzag, gfx.Pen{Color: orange, Width: 1e9})
	if err != nil || slices.Contains(c.Pix(), navy) || work > 3*c.Clear(navy) {
		t.Errorf("it cost %d, with the error %v", work, err)
	}
}
