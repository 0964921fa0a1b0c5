package manual

import (
	"basalt/editor/internal/ui"
	"basalt/machine/input"
)

func ctrl(key input.Key, label string) ui.Hint {
	return ui.Hint{Key: key, Mods: input.Ctrl, Label: label}
}

// PromptKeys returns the page on the keys at the prompt.
func PromptKeys() Page {
	return Page{
		Name: "Keys at the prompt", Group: "KEYS",
		Sentence: "A line that starts with a number goes into the program. Any other is done at once.",
		Keys: ui.Hints{
			{Key: "f1", Label: "Help on the word that you are typing"},
			{Key: "f2", Label: "The full-screen editor, even while a program runs"},
			{Key: "f4", Label: "Watch the latest run again"},
			{Key: "f5", Label: "Run, or go on from a breakpoint"},
			{Key: "f6", Label: "Step through the program"},
			ctrl("c", "Stop the program"),
			{Key: input.Tab, Label: "Finish a keyword, a variable or a file's name"},
			{Key: input.Up, Label: "Lines that you typed before"},
			{Key: input.PageUp, Label: "Scroll back, as the wheel does"},
			{Key: input.Escape, Label: "Empty the line"},
			ctrl("l", "Clear the screen"),
			ctrl("s", "Save"),
			ctrl("v", "Paste, even a whole listing"),
			{Key: "f10", Label: "Save a GIF of the last seconds"},
			{Key: "f11", Label: "Full screen"},
			{Key: "f12", Label: "Save a screenshot"},
		},
	}
}

// EditorKeys returns the page on the keys in the editor.
func EditorKeys() Page {
	return Page{
		Name: "Keys in the editor", Group: "KEYS",
		Sentence: "Hold Shift to select, and Ctrl to move by words. Click in the left margin to set a breakpoint.",
		Keys: ui.Hints{
			{Key: "f1", Label: "Help on this word"},
			{Key: "f2", Label: "Back to the prompt"},
			{Key: "f4", Label: "Watch the latest run"},
			{Key: "f5", Label: "Run, or go on"},
			ctrl("f5", "Run from the start"),
			{Key: "f5", Mods: input.Shift, Label: "Stop debugging"},
			{Key: "f6", Label: "Step over a call"},
			{Key: "f7", Label: "Step into a call"},
			{Key: "f8", Label: "Step out of a call"},
			{Key: "f9", Label: "Breakpoint on or off"},
			{Key: input.Tab, Label: "Finish a word, or indent"},
			{Key: input.Tab, Mods: input.Shift, Label: "Indent less"},
			ctrl(input.Home, "To the top"),
			ctrl(input.End, "To the bottom"),
			ctrl("s", "Save; with Shift, save as"),
			ctrl("z", "Undo"),
			ctrl("y", "Redo"),
			ctrl("x", "Cut the selection or line"),
			ctrl("c", "Copy the selection or line"),
			ctrl("v", "Paste"),
			ctrl("a", "Select all"),
			ctrl("d", "Duplicate the line"),
			ctrl("f", "Find"),
			{Key: "f3", Label: "Find the next"},
			ctrl("h", "Replace"),
			ctrl("g", "Go to a line"),
			ctrl("r", "Renumber"),
		},
	}
}
