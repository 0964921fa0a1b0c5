package tile

// arms gives the up, right, down and left arm of each character from U+2500 on: none, light, heavy or double.
const arms = "" +
	".l.l .H.H l.l. H.H. .l.l .H.H l.l. H.H. .l.l .H.H l.l. H.H. .ll. .Hl. .lH. .HH. " +
	"..ll ..lH ..Hl ..HH ll.. lH.. Hl.. HH.. l..l l..H H..l H..H lll. lHl. Hll. llH. " +
	"HlH. HHl. lHH. HHH. l.ll l.lH H.ll l.Hl H.Hl H.lH l.HH H.HH .lll .llH .Hll .HlH " +
	".lHl .lHH .HHl .HHH ll.l ll.H lH.l lH.H Hl.l Hl.H HH.l HH.H llll lllH lHll lHlH " +
	"Hlll llHl HlHl HllH HHll llHH lHHl HHlH lHHH HlHH HHHl HHHH .l.l .H.H l.l. H.H. " +
	".=.= =.=. .=l. .l=. .==. ..l= ..=l ..== l=.. =l.. ==.. l..= =..l =..= l=l. =l=. " +
	"===. l.l= =.=l =.== .=l= .l=l .=== l=.= =l.l ==.= l=l= =l=l ==== .ll. ..ll l..l " +
	"ll.. .... .... .... ...l l... .l.. ..l. ...H H... .H.. ..H. .H.l l.H. .l.H H.l. "

const (
	light  = 'l'
	heavy  = 'H'
	double = '='
)

func (t tile) thickness(arm byte) int {
	switch arm {
	case light:
		return t.stroke
	case heavy:
		return 2 * t.stroke
	case double:
		return 3 * t.stroke
	}
	return 0
}

// centred returns the extent of a line of some thickness down the middle of a side.
func centred(side, thickness int) (from, until int) {
	from = (side - thickness) / 2
	return from, from + thickness
}

// The directions, in the order of arms.
const (
	up = iota
	right
	down
	left
)

// arm returns the rectangle of a line from one edge of the cell to the far side of a crossing line.
func (t tile) arm(direction, thickness, crossing int) (x1, y1, x2, y2 int) {
	if direction == up || direction == down {
		x1, x2 = centred(t.width, thickness)
		y1, y2 = centred(t.height, crossing)
	} else {
		x1, x2 = centred(t.width, crossing)
		y1, y2 = centred(t.height, thickness)
	}
	switch direction {
	case up:
		y1 = 0
	case right:
		x2 = t.width
	case down:
		y2 = t.height
	case left:
		x1 = 0
	}
	return x1, y1, x2, y2
}

func (t tile) box(r rune) {
	kinds := arms[5*(r-'─'):][:4]
	draw := func(direction int) {
		crossing := max(t.thickness(kinds[(direction+1)%4]), t.thickness(kinds[(direction+3)%4]), t.stroke)
		t.fill(t.arm(direction, t.thickness(kinds[direction]), crossing))
	}
	for direction := range kinds {
		draw(direction)
	}
	// A double line is a thick one with a channel cut along it. Only a light line that goes right through bridges it.
	for direction, kind := range kinds {
		if kind == double {
			t.erase(t.arm(direction, t.stroke, t.stroke))
		}
	}
	for direction, kind := range kinds {
		if kind == light && (kinds[(direction+2)%4] == light || kinds[(direction+1)%4] != kinds[(direction+3)%4]) {
			draw(direction)
		}
	}
	t.cutDashes(r)
}

func (t tile) cutDashes(r rune) {
	var dashes int
	switch {
	case r >= '┄' && r <= '┇':
		dashes = 3
	case r >= '┈' && r <= '┋':
		dashes = 4
	case r >= '╌' && r <= '╏':
		dashes = 2
	}
	for i := 1; i <= dashes; i++ {
		if vertical := r&2 != 0; vertical {
			t.erase(0, i*t.height/dashes-t.stroke, t.width, i*t.height/dashes)
		} else {
			t.erase(i*t.width/dashes-(t.stroke+1)/2, 0, i*t.width/dashes, t.height)
		}
	}
}

// roundCorner draws a square corner, then swaps its middle for a quarter of a ring.
func (t tile) roundCorner(r rune) {
	t.box(r)
	radius := (min(t.width, t.height) + t.stroke) / 2
	x1, x2 := centred(t.width, t.stroke)
	y1, y2 := centred(t.height, t.stroke)
	for down := range radius {
		for across := range radius {
			x, y := x1+across, y1+down
			if r == '╮' || r == '╯' {
				x = x2 - 1 - across
			}
			if r == '╯' || r == '╰' {
				y = y2 - 1 - down
			}
			// Distances are doubled, to reach the middles of dots.
			dx, dy, outer, inner := 2*(radius-across)-1, 2*(radius-down)-1, 2*radius, 2*(radius-t.stroke)
			if distance := dx*dx + dy*dy; distance <= outer*outer && distance >= inner*inner {
				t.fill(x, y, x+1, y+1)
			} else {
				t.erase(x, y, x+1, y+1)
			}
		}
	}
}
