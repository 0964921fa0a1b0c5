package video

import (
	"math/bits"

	"basalt/video/gfx"
)

// Digest returns a hash of the composed picture. It depends on the pixels alone, and is the same
// on every processor and in every release. It guards against accidents, not against forgery.
func (s *Screen) Digest() uint64 {
	frame, c := s.Compose(), s.cache
	if c.stale.Empty() {
		return c.digest
	}
	for y := c.stale.Top; y < c.stale.Bottom; y++ {
		c.digests[y] = digestRow(frame.Row(y))
	}
	c.stale, c.digest = gfx.Band{}, 0
	for _, row := range &c.digests {
		c.digest = stir(c.digest, row)
	}
	return c.digest
}

// digestRow keeps four hashes going, so that their multiplications overlap.
func digestRow(row []gfx.Color) uint64 {
	var a, b, c, d uint64 = 1, 2, 3, 4
	for ; len(row) >= 8; row = row[8:] {
		a = stir(a, uint64(row[0])|uint64(row[1])<<32)
		b = stir(b, uint64(row[2])|uint64(row[3])<<32)
		c = stir(c, uint64(row[4])|uint64(row[5])<<32)
		d = stir(d, uint64(row[6])|uint64(row[7])<<32)
	}
	return stir(stir(stir(stir(0, a), b), c), d)
}

// stir is reversible in either argument, so a change to one pixel always changes the digest.
func stir(hash, word uint64) uint64 {
	return bits.RotateLeft64((hash^word)*0x9E3779B97F4A7C15, 29)
}
