package compute

import (
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/variant"
)

// chargeForScan charges for testing each byte of a string against some bytes of marks.
func chargeForScan(c *basic.Call, s string, marks int) error {
	const marksInStep = 64
	if len(s)*(marks/marksInStep) > limits.PatternWork {
		return source.TooLarge.Errorf("the search would pass the limit of %d steps", limits.PatternWork)
	}
	c.Charge(len(s) * (1 + marks/marksInStep) / 2)
	return nil
}

func enclose(c *basic.Call) error {
	pair := value.OfText(c.TextOr(1, `""`))
	c.Charge((len(c.Text(0)) + pair.Size()) / 16)
	return c.ReturnText(pair.Slice(0, 1).Text() + c.Text(0) + pair.Slice(pair.Chars()-1, 1).Text())
}

// A nest follows pairs of marks, such as brackets, through a string.
type nest struct {
	pairs       string // each opening mark, then its closing one
	open, close byte
	depth       int
}

func (n *nest) pass(c byte) {
	switch {
	case n.depth > 0 && c == n.close:
		n.depth--
	case n.depth > 0 && c == n.open:
		n.depth++
	case n.depth == 0:
		if i := strings.IndexByte(n.pairs, c); i%2 == 0 && i+1 < len(n.pairs) {
			n.open, n.close, n.depth = c, n.pairs[i+1], 1
		}
	}
}

func disclose(c *basic.Call) error {
	s := c.Text(0)
	wanted, ignored := nest{pairs: c.TextOr(1, `""`)}, nest{pairs: c.TextOr(2, "")}
	if first := strings.TrimLeft(s, variant.Blanks); c.Len() == 1 {
		if ignored.pairs = "''"; first != "" && strings.Contains("([{<", first[:1]) {
			wanted.pairs, ignored.pairs = "()[]{}<>", `""''`
		} else if strings.HasPrefix(first, "'") {
			wanted.pairs, ignored.pairs = "''", `""`
		}
	}
	if err := chargeForScan(c, s, len(wanted.pairs)+len(ignored.pairs)); err != nil {
		return err
	}
	start := len(s)
	for i := range len(s) {
		if ignored.pass(s[i]); ignored.depth > 0 {
			continue
		}
		if wanted.pass(s[i]); wanted.depth > 0 {
			start = min(start, i+1)
		} else if start <= i {
			return c.ReturnText(s[start:i])
		}
	}
	return c.ReturnText(s[start:])
}
