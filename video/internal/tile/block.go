package tile

const firstSextant, lastSextant = 0x1FB00, 0x1FB3B

func (t tile) block(r rune) {
	w, h := t.width, t.height
	switch {
	case r == '▀':
		t.fill(0, 0, w, h/2)
	case r <= '█':
		t.fill(0, h*int('█'-r)/8, w, h)
	case r <= '▏':
		t.fill(0, 0, max(1, w*int('▐'-r)/8), h)
	case r == '▐':
		t.fill(w/2, 0, w, h)
	case r <= '▓':
		t.shade(r)
	case r == '▔':
		t.fill(0, 0, w, h/8)
	case r == '▕':
		t.fill(w*7/8, 0, w, h)
	default:
		quadrants := [...]int{4, 8, 1, 13, 9, 7, 11, 2, 6, 14}
		t.mosaic(quadrants[r-'▖'], 2)
	}
}

func (t tile) shade(r rune) {
	const even, odd = 0x5555555555555555, 0xAAAAAAAAAAAAAAAA
	pattern := [...][4]uint64{{even, 0, odd, 0}, {even, odd, even, odd}, {even, even | odd, odd, even | odd}}[r-'░']
	for y := range t.rows {
		t.rows[y] = pattern[y%4] & t.run(0, t.width)
	}
}

// sextant draws a teletext mosaic. Unicode counts through them in binary, skipping the two that are half blocks.
func (t tile) sextant(r rune) {
	parts := int(r-firstSextant) + 1
	for _, halfBlock := range [...]int{0b010101, 0b101010} {
		if parts >= halfBlock {
			parts++
		}
	}
	t.mosaic(parts, 3)
}

// mosaic fills parts of a cell that is two parts wide. They have a bit each, in reading order.
func (t tile) mosaic(parts, rows int) {
	for i := range 2 * rows {
		if x, y := i%2, i/2; parts>>i&1 != 0 {
			t.fill(x*t.width/2, y*t.height/rows, (x+1)*t.width/2, (y+1)*t.height/rows)
		}
	}
}

// slope returns where a diagonal from the top left to the bottom right crosses row y.
func (t tile) slope(y int) int { return ((2*y+1)*t.width + t.height) / (2 * t.height) }

func (t tile) triangle(r rune) {
	for y := range t.rows {
		x := t.slope(y)
		switch r {
		case '◢':
			t.rows[y] = t.run(t.width-x, t.width)
		case '◣':
			t.rows[y] = t.run(0, x)
		case '◤':
			t.rows[y] = t.run(0, t.width-x)
		default:
			t.rows[y] = t.run(x, t.width)
		}
	}
}

func (t tile) diagonal(r rune) {
	thickness := t.stroke + t.stroke/2
	for y := range t.rows {
		left := (2*y+1)*t.width/(2*t.height) - thickness/2
		if r != '╱' {
			t.rows[y] |= t.run(left, left+thickness)
		}
		if r != '╲' {
			t.rows[y] |= t.run(t.width-left-thickness, t.width-left)
		}
	}
}
