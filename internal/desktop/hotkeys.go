package desktop

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
	"unicode/utf8"

	"basalt/internal/limits"
	"basalt/machine/input"
	"basalt/video/capture"
	"basalt/video/gfx"
)

// gifSeconds is how far back the GIF key reaches.
const gifSeconds = 10

// takeHotkeys acts on the keys that are the window's own, and returns the other events.
// It may put some back for the next frame.
func (d *Desktop) takeHotkeys(events []input.Event, c Computer) []input.Event {
	rest := events[:0]
	for i, e := range events {
		if e.Kind != input.KeyDown {
			rest = append(rest, e)
			continue
		}
		switch {
		case e.Key == "v" && e.Mods&^input.Shift == input.Ctrl, e.Key == input.Insert && e.Mods == input.Shift:
			if len(rest) > 0 { // an earlier key may be about to copy something
				d.activity.Events = slices.Clone(events[i:])
				return rest
			}
			rest = append(rest, d.paste()...)
		case !isWindowKey(e):
			rest = append(rest, e)
		case e.Repeat:
		case e.Key == "f10":
			d.notice.post(fmt.Sprintf("Saving the last %d seconds...", gifSeconds))
			d.save(".gif", d.recent.Clip().WriteGIF)
		case e.Key == "f12":
			still := new(gfx.Canvas)
			still.CopyFrom(c.Picture())
			d.save(".png", func(w io.Writer) error { return capture.PNG(w, still) })
		default:
			if err := d.display.ToggleFullscreen(); err != nil {
				d.notice.post("Cannot fill the screen: " + err.Error())
			}
		}
	}
	return rest
}

func (d *Desktop) paste() []input.Event {
	text := d.display.Text()
	if utf8.RuneCountInString(text) > limits.TypedKeys {
		d.notice.post(fmt.Sprintf("Nothing was pasted: the limit is %d characters", limits.TypedKeys))
		return nil
	}
	if text == "" {
		return nil
	}
	return []input.Event{{Kind: input.Paste, Text: text}}
}

func isWindowKey(e input.Event) bool {
	return e.Key == "f10" || e.Key == "f11" || e.Key == "f12" || e.Key == input.Enter && e.Mods == input.Alt
}

// save writes a capture in the background, so that the game goes on.
func (d *Desktop) save(extension string, write func(io.Writer) error) {
	stem := filepath.Join(d.captures, time.Now().Format("basalt-2006-01-02-150405"))
	d.saving.Go(func() {
		name, err := writeNew(stem, extension, write)
		message := "Saved " + name
		if err != nil {
			message = "Not saved: " + err.Error()
		}
		select {
		case d.saved <- message:
		default:
		}
	})
}

// writeNew writes a file under a name that is not taken, and returns the name.
func writeNew(stem, extension string, write func(io.Writer) error) (string, error) {
	if err := os.MkdirAll(filepath.Dir(stem), 0o777); err != nil {
		return "", err
	}
	name := stem + extension
	for n := 2; ; n++ {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if errors.Is(err, fs.ErrExist) {
			name = fmt.Sprintf("%s-%d%s", stem, n, extension)
			continue
		}
		if err != nil {
			return "", err
		}
		if err = errors.Join(write(file), file.Close()); err != nil {
			os.Remove(name)
		}
		return name, err
	}
}
