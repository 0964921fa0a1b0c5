// Package pane shares the fixed screen between BASIC-256's two windows: the
// canvas and the text pane.
package pane

import (
	"image"
	"strings"

	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

const (
	margin    = 20
	narrowest = 300 // of a text pane beside the canvas
	shortest  = 96  // of one beneath it

	surround gfx.Color = 0xFF0E1016
	paper    gfx.Color = 0xFFEFEFEF // off white, so that white shapes show
)

// Arrange lays the screen out for the size of its canvas, and says which of
// the two windows show. The text stays, and is wrapped anew.
func Arrange(screen *video.Screen, canvas, text bool) gfx.Work {
	view, area := split(screen.Canvas.Bounds().Size())
	layout := fit(area)
	if !text {
		view = video.Bounds()
	}
	screen.Paper, screen.Border = paper, surround
	if !canvas {
		layout = video.TextLayout(80, 26)
		screen.Paper = surround
	}
	screen.View, screen.HideCanvas, screen.HideText = view, !canvas, !text
	return reflow(screen.Text, layout)
}

// split puts the text beside the canvas or beneath it, whichever shows the canvas larger.
func split(canvas image.Point) (view, text image.Rectangle) {
	room := video.Bounds().Inset(margin)
	beside := scaled(canvas, room.Size().Sub(image.Pt(narrowest+margin, 0)))
	above := scaled(canvas, room.Size().Sub(image.Pt(0, shortest+margin)))
	view, text = room, room
	if above.X > beside.X {
		view.Max.Y, text.Min.Y = room.Min.Y+above.Y, room.Min.Y+above.Y+margin
		return centred(above, view), text
	}
	view.Min.X, text.Max.X = room.Max.X-beside.X, room.Max.X-beside.X-margin
	return centred(beside, view), text
}

// scaled returns the largest size that fits a room. It magnifies only by a
// whole number, which keeps every pixel the same size.
func scaled(size, room image.Point) image.Point {
	switch times := min(room.X/size.X, room.Y/size.Y); {
	case times > 0:
		return size.Mul(times)
	case size.X*room.Y > size.Y*room.X:
		return image.Pt(room.X, max(size.Y*room.X/size.X, 1))
	}
	return image.Pt(max(size.X*room.Y/size.Y, 1), room.Y)
}

func centred(size image.Point, in image.Rectangle) image.Rectangle {
	return image.Rectangle{Max: size}.Add(in.Min.Add(in.Size().Sub(size).Div(2)))
}

// fit uses the usual characters if three columns of PRINT fit, and otherwise small ones.
func fit(area image.Rectangle) grid.Layout {
	const threeColumns = 42
	cell := image.Pt(12, 24)
	if area.Dx() < threeColumns*cell.X {
		cell = image.Pt(6, 15)
	}
	return grid.Layout{Columns: area.Dx() / cell.X, Rows: area.Dy() / cell.Y, Area: area}
}

func reflow(text *grid.Grid, layout grid.Layout) gfx.Work {
	old := text.Layout()
	if old.Columns <= layout.Columns {
		text.SetLayout(layout)
		return 0
	}
	// A line that fills its row is taken to go on in the next.
	var shown strings.Builder
	column, last := text.Cursor()
	for row := range last {
		line := text.Line(row)
		if strings.ContainsAny(line, "▀▄") { // a picture, such as the shell's logo, cannot be wrapped
			continue
		}
		if shown.WriteString(line); grid.Width(line) < old.Columns {
			shown.WriteByte('\n')
		}
	}
	line := text.Line(last)
	shown.WriteString(line + strings.Repeat(" ", max(column-grid.Width(line), 0)))
	work := text.Clear()
	text.SetLayout(layout)
	return work + text.Write(shown.String())
}
