package value

// holding is what arrays and maps keep for lazy copying.
type holding struct {
	holders int
	depth   int // the most collections ever nested inside this one
}

func (v Value) holding() *holding {
	switch v.kind {
	case Array:
		return &v.ref.(*Grid).holding
	case Map:
		return &v.ref.(*Table).holding
	}
	return nil
}

func (v Value) object() object {
	if v.kind.Within(plain) {
		return nil
	}
	return v.ref
}

// adopt notes that v has become an element in place of old.
func (h *holding) adopt(v Value, old object) {
	if child := v.holding(); child != nil {
		if v.ref != old {
			child.holders++
		}
		h.depth = max(h.depth, child.depth+1)
	}
}

// Hold notes that one more variable holds v. Arrays and maps do this for their
// elements. Call it yourself only to keep a value in state of your own.
func (v Value) Hold() {
	if v.kind&Collection != 0 {
		v.holding().holders++
	}
}

// Release undoes a Hold.
func (v Value) Release() {
	if v.kind&Collection != 0 {
		v.holding().holders--
	}
}

// Shared reports whether changing v in place might show elsewhere.
func (v Value) Shared() bool {
	return v.kind&Collection != 0 && v.holding().holders > 1
}

// Unshare makes v, which one of its holders is about to change, that holder's
// own. It returns the number of bytes copied.
func (v *Value) Unshare() (copied int) {
	if !v.Shared() {
		return 0
	}
	v.Release()
	if v.kind == Array {
		*v = OfGrid(v.Grid().Clone())
	} else {
		*v = OfTable(v.Table().Clone())
	}
	v.Hold()
	return v.ref.footprint()
}

// Same reports whether two values are the very same array or map.
func Same(a, b Value) bool { return a.kind&b.kind&Collection != 0 && a.ref == b.ref }

// Depth returns how deep arrays and maps have ever been nested inside v.
func (v Value) Depth() int {
	if h := v.holding(); h != nil {
		return h.depth
	}
	return 0
}
