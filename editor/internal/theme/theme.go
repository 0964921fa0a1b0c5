// Package theme is the look that the shell and all its screens share: dark stone, warm
// lava for what matters, code in the machine's pixel font and labels in a smooth one.
package theme

import "basalt/video/gfx"

// Surfaces, from the deepest to the most raised.
const (
	Void   gfx.Color = 0xFF0E1016 // bars at the screen's edges
	Ground gfx.Color = 0xFF161922 // behind code and lists
	Raised gfx.Color = 0xFF1F2330 // panels, and the cursor's line
	Edge   gfx.Color = 0xFF343A4E // outlines and key caps
	Chosen gfx.Color = 0xFF2F4470 // behind what is selected
	Shade  gfx.Color = 0xB8080A0E // over whatever lies behind a dialog
)

// Inks.
const (
	Text   gfx.Color = 0xFFE4E6EE
	Muted  gfx.Color = 0xFF9AA1B8
	Faint  gfx.Color = 0xFF656D87
	Accent gfx.Color = 0xFFFF9447
	Good   gfx.Color = 0xFF7ED98B
	Warn   gfx.Color = 0xFFF5D06B
	Bad    gfx.Color = 0xFFFF6B6B
	Cool   gfx.Color = 0xFF6CC4FF
)

// Inks of code.
const (
	Keyword    gfx.Color = 0xFFFF9F5A
	Function             = Cool
	String     gfx.Color = 0xFF9BDD7C
	Number     gfx.Color = 0xFFCDA6FF
	LineNumber           = Warn
	Comment    gfx.Color = 0xFF7D86A3
	Symbol     gfx.Color = 0xFFB4BBD0
)

// The size in pixels of a character of code.
const CellWidth, CellHeight = 12, 24

// Label returns the font of ordinary labels.
func Label() gfx.Font { return gfx.Font{Size: 15} }

// Strong returns the font of labels that stand out.
func Strong() gfx.Font { return gfx.Font{Size: 15, Bold: true} }

// Small returns the font of key caps, badges and captions.
func Small() gfx.Font { return gfx.Font{Size: 12, Bold: true} }

// Heading returns the font of titles.
func Heading() gfx.Font { return gfx.Font{Size: 22, Bold: true} }

// Data returns the font of values in narrow panels.
func Data() gfx.Font { return gfx.Font{Face: gfx.Mono, Size: 15} }
