package manual

import (
	"image"
	"strings"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// Picture implements ui.View.
func (v *View) Picture() *gfx.Canvas {
	if c := v.canvas; v.stale {
		v.stale = false
		c.Clear(theme.Ground)
		v.drawIndex(c)
		page := ui.Body()
		page.Min.X = indexWidth
		if page = page.Inset(2 * ui.Margin); len(v.found) > 0 {
			v.drawPage(c, page, v.found[v.chosen])
		} else {
			ui.Label(c, ui.TakeRow(&page, 32), "No page mentions that.", theme.Heading(), theme.Faint)
		}
		ui.TitleBar(c, "HELP", v.book.Title, "")
		ui.KeyBar(c, hints())
	}
	return v.canvas
}

func (v *View) drawIndex(c *gfx.Canvas) {
	side := ui.Body()
	side.Max.X = indexWidth
	c.Fill(side, theme.Raised)
	field := ui.TakeRow(&side, searchHeight).Inset(8)
	c.Panel(field, gfx.Panel{Radius: 6, Fill: theme.Ground, Border: theme.Edge, BorderWidth: 1})
	field.Min.X += 8
	x := ui.Label(c, field, v.search, theme.Strong(), theme.Text)
	c.Fill(image.Rect(x, field.Min.Y+5, x+2, field.Max.Y-5), theme.Accent)
	if v.search == "" {
		ui.Label(c, field.Add(image.Pt(6, 0)), "Type to search", theme.Label(), theme.Faint)
	}
	for i := v.top; i < min(v.top+indexRows, len(v.found)); i++ {
		row := ui.TakeRow(&side, indexRow)
		if i == v.chosen {
			c.Fill(row, theme.Chosen)
		}
		row.Min.X, row.Max.X = 16, row.Max.X-16
		row.Min.X = ui.Label(c, row, v.found[i].Name, theme.Data(), theme.Text) + ui.Margin
		ui.LabelRight(c, row, v.found[i].Group, theme.Small(), theme.Muted)
	}
	track := indexBox()
	track.Min.X = track.Max.X - ui.Margin
	ui.ScrollBar(c, track, v.top, indexRows, len(v.found))
}

func (v *View) drawPage(c *gfx.Canvas, box image.Rectangle, page Page) {
	ui.Label(c, ui.TakeRow(&box, 32), page.Name, theme.Heading(), theme.Accent)
	ui.TakeRow(&box, 6)
	prose := gfx.Font{Size: 17}
	for _, line := range ui.WrapLabel(page.Sentence, box.Dx(), prose) {
		ui.Label(c, ui.TakeRow(&box, 25), line, prose, theme.Text)
	}
	v.drawCode(c, &box, "USAGE", strings.Join(page.Usage, "\n"))
	v.drawCode(c, &box, "EXAMPLE", page.Example)
	ui.TakeRow(&box, ui.Margin)
	const keyRow = 27
	rows, width := len(page.Keys), box.Dx()
	if rows*keyRow > box.Dy() {
		rows, width = (rows+1)/2, width/2
	}
	for i, key := range page.Keys {
		row := image.Rect(0, 0, width, keyRow).Add(box.Min).Add(image.Pt(i/rows*width, i%rows*keyRow))
		ui.Badge(c, row, key.Cap(), theme.Text, theme.Edge)
		row.Min.X += 92
		ui.Label(c, row, key.Label, theme.Label(), theme.Muted)
	}
}

func (v *View) drawCode(c *gfx.Canvas, box *image.Rectangle, heading, code string) {
	if code == "" {
		return
	}
	ui.TakeRow(box, ui.Margin)
	ui.Label(c, ui.TakeRow(box, 24), heading, theme.Small(), theme.Faint)
	var rows []row
	for line := range strings.SplitSeq(code, "\n") {
		rows = append(rows, fold(row{text: line, inks: v.book.Inks(line)}, (box.Dx()-2*ui.Margin)/theme.CellWidth)...)
	}
	card := ui.TakeRow(box, len(rows)*theme.CellHeight+2*ui.Margin)
	ui.Card(c, card)
	for i, r := range rows {
		at := card.Min.Add(image.Pt(ui.Margin+r.indent*theme.CellWidth, ui.Margin+i*theme.CellHeight))
		for offset, letter := range r.text {
			at.X = ui.Code(c, at, string(letter), r.inks[offset])
		}
	}
}

// A row is a line of code, or a part of one, with the colour of each byte.
type row struct {
	text   string
	inks   []gfx.Color
	indent int
}

// fold breaks a line at spaces, so that its parts fit in some columns.
func fold(r row, columns int) []row {
	for end := len(r.text); grid.Width(r.text) > columns-r.indent; {
		if end = strings.LastIndexByte(r.text[:end], ' '); end <= 0 {
			break
		}
		if grid.Width(r.text[:end]) <= columns-r.indent {
			rest := fold(row{r.text[end+1:], r.inks[end+1:], 4}, columns)
			return append([]row{{r.text[:end], r.inks, r.indent}}, rest...)
		}
	}
	return []row{r}
}
