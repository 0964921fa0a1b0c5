package widget

import "image"

const (
	// dropRows is the most items that a drop-down list shows at once.
	dropRows = 8
	// listInset is the space around a list's rows.
	listInset = 3
)

// list is the scrolling of a list, or of a choice's drop-down list.
type list struct {
	selected int // what top was chosen for; the program may since have selected another
	top      int
	open     bool
}

// dropped reports whether a choice is showing its list.
func (w *Widget) dropped() bool { return w.list.open && w.usable() }

func (w *Widget) rowHeight() int { return w.Font.LineHeight() + w.margin()/2 }

func (w *Widget) visibleRows() int {
	if w.kind == Choice {
		return max(1, min(len(w.items), dropRows))
	}
	return max(1, (w.Bounds.Dy()-2*listInset)/w.rowHeight())
}

// listBounds returns where the items show. A choice's list drops down, or rises as far as it must to stay on the canvas.
func (w *Widget) listBounds(extent image.Point) image.Rectangle {
	box := w.Bounds
	if w.kind == Choice {
		height := w.visibleRows()*w.rowHeight() + 2*listInset
		if box.Min.Y = w.Bounds.Max.Y + listInset; box.Min.Y+height > extent.Y {
			box.Min.Y = max(0, w.Bounds.Min.Y-listInset-height)
		}
		box.Max.Y = box.Min.Y + height
	}
	return box
}

// currentList returns the list, scrolled to a selection that has changed.
func (w *Widget) currentList() list {
	l, rows := w.list, w.visibleRows()
	if l.selected != w.Selected {
		l.selected, l.top = w.Selected, max(w.Selected-rows+1, min(l.top, w.Selected))
	}
	l.top = max(0, min(l.top, len(w.items)-rows))
	return l
}

func (w *Widget) scrollList(rows int) {
	w.list = w.currentList()
	w.list.top += rows
	w.list = w.currentList()
}

func (w *Widget) selectNearest(index int) {
	w.Selected = min(max(index, 0), len(w.items)-1)
	w.list = w.currentList()
}

func (w *Widget) pointAtList(phase Phase, p, extent image.Point) {
	box := w.listBounds(extent)
	showing := w.kind == List || w.list.open
	if phase == Down && !(showing && p.In(box)) {
		w.list.open = !w.list.open
		return
	}
	// Once on the items, the pointer may be dragged past their ends to scroll them.
	if w.pressed = showing && (w.pressed || p.In(box)); !w.pressed {
		return
	}
	row := min((p.Y-box.Min.Y-listInset)/w.rowHeight(), w.visibleRows())
	switch {
	case p.Y < box.Min.Y:
		row = -1
	case p.Y < box.Max.Y:
		row = min(row, w.visibleRows()-1)
	}
	if w.selectNearest(w.currentList().top + row); phase == Up {
		w.pick()
	}
}

func (w *Widget) pick() { w.activated, w.list.open = w.activated || len(w.items) > 0, false }

// rowsMovedBy returns how far down a key moves.
func rowsMovedBy(key string, page int) int {
	switch key {
	case "up":
		return -1
	case "down":
		return 1
	case "pageup":
		return -page
	case "pagedown":
		return page
	}
	return 0
}

func (w *Widget) listKey(key string) bool {
	switch rows := rowsMovedBy(key, w.visibleRows()); {
	case rows != 0:
		w.selectNearest(w.Selected + rows)
	case key == "home":
		w.selectNearest(0)
	case key == "end":
		w.selectNearest(len(w.items))
	case key == "escape" && w.list.open:
		w.list.open = false
	case key != "enter" && key != "space":
		return false
	case w.kind == Choice && !w.list.open:
		w.list.open = true
	default:
		w.pick()
	}
	return true
}
