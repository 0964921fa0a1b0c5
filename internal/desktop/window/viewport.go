package window

import (
	"image"

	"basalt/video"
)

// letterbox returns where the screen goes in a window of a size: as large as fits, and centred.
func letterbox(window image.Point) image.Rectangle {
	size := image.Pt(window.X, window.X*video.Height/video.Width)
	if size.Y > window.Y {
		size = image.Pt(window.Y*video.Width/video.Height, window.Y)
	}
	size = image.Pt(max(size.X, 1), max(size.Y, 1))
	corner := window.Sub(size).Div(2)
	return image.Rectangle{corner, corner.Add(size)}
}

// toScreen returns the pixel of the screen that is nearest to a point of the
// window. Both arguments are in the window's units, whatever its pixel density.
func toScreen(p, window image.Point) image.Point {
	area := letterbox(window)
	p = p.Sub(area.Min)
	x := (2*p.X + 1) * video.Width / (2 * area.Dx())
	y := (2*p.Y + 1) * video.Height / (2 * area.Dy())
	return image.Pt(min(max(x, 0), video.Width-1), min(max(y, 0), video.Height-1))
}

// startingSize returns the greatest whole multiple of the screen that leaves a margin on a desktop.
func startingSize(desktop image.Point) image.Point {
	room := desktop.Mul(9).Div(10)
	if scale := min(room.X/video.Width, room.Y/video.Height); scale > 0 {
		return image.Pt(video.Width*scale, video.Height*scale)
	}
	if desktop.X >= video.Width && desktop.Y >= video.Height {
		return video.Bounds().Size()
	}
	return letterbox(room).Size()
}
