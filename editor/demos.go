package editor

import (
	"basalt/carts"
	"basalt/editor/internal/demos"
	"basalt/editor/internal/document"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
)

func (s *Shell) demosCommand(string) error {
	if s.options.Headless {
		out := s.out()
		for _, name := range carts.BundledNames() {
			if cart, err := carts.Bundled(name); err == nil {
				out.Pair(printer.Word{Text: name, Ink: theme.Accent}, 12, cart.Title+": "+cart.Description)
			}
		}
		out.Say(theme.Muted, `RUN "name" plays one, and LOAD "name" loads it.`)
	}
	browser := demos.New(s.doc.Name())
	s.showView(browser, func() {
		name, edit := browser.Choice()
		if name == "" {
			return
		}
		loaded, err := document.OpenBundled(name)
		if s.complain(err); err != nil {
			return
		}
		if s.adopt(loaded); edit {
			s.showEditor()
			return
		}
		s.complain(s.runCommand(""))
	})
	return nil
}
