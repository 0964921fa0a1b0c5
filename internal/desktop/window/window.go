//go:build cgo

package window

import (
	"errors"
	"image"
	"os"
	"runtime"
	"strings"
	"unicode"

	"github.com/veandco/go-sdl2/sdl"

	"basalt/video"
)

// A Window is the one window of the process.
type Window struct {
	window *sdl.Window
	title  string
	presenter
	keyboard keyboard
	touches  touches
	gamepads gamepads
}

// Open opens the window.
func Open() (*Window, error) {
	for _, hint := range [][2]string{
		{sdl.HINT_NO_SIGNAL_HANDLERS, "1"}, // signals are Go's
		{sdl.HINT_TOUCH_MOUSE_EVENTS, "0"}, // a finger is not a mouse as well
		{sdl.HINT_VIDEO_ALLOW_SCREENSAVER, "1"},
		{"SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0"},
		{"SDL_IME_SHOW_UI", "1"}, // an input method shows its own candidates and unfinished text
		{"SDL_IME_INTERNAL_EDITING", "1"},
		{"SDL_APP_NAME", "Basalt"},
		{"SDL_WINDOWS_DPI_SCALING", "1"},
	} {
		sdl.SetHint(hint[0], hint[1])
	}
	w := &Window{gamepads: gamepads{plugged: map[sdl.JoystickID]*gamepad{}}}
	if err := w.open(); err != nil {
		w.Close()
		return nil, err
	}
	return w, nil
}

func (w *Window) open() (err error) {
	if err := startVideo(); err != nil {
		return err
	}
	size := video.Bounds().Size()
	if desktop, err := sdl.GetDisplayUsableBounds(0); err == nil {
		size = startingSize(image.Pt(int(desktop.W), int(desktop.H)))
	}
	w.window, err = sdl.CreateWindow("Basalt", sdl.WINDOWPOS_CENTERED, sdl.WINDOWPOS_CENTERED,
		int32(size.X), int32(size.Y), sdl.WINDOW_RESIZABLE|sdl.WINDOW_ALLOW_HIGHDPI|sdl.WINDOW_HIDDEN)
	if err != nil {
		return err
	}
	w.window.SetMinimumSize(video.Width/4, video.Height/4)
	if err := w.presenter.open(w.window); err != nil {
		return err
	}
	setIcon(w.window)
	w.window.Show()                            // only now, since a renderer may replace the window
	sdl.InitSubSystem(sdl.INIT_GAMECONTROLLER) // the machine is of use without gamepads
	sdl.StartTextInput()
	return nil
}

// startVideo connects to the display. Where there is none, SDL would fall back
// on a driver that shows nothing, or take over the console; it may only if asked to.
func startVideo() error {
	asked, none := os.Getenv("SDL_VIDEODRIVER") != "", errors.New("there is no display")
	if !asked && runtime.GOOS == "linux" && os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") == "" {
		return none
	}
	if err := sdl.Init(sdl.INIT_VIDEO); err != nil {
		return err
	}
	if driver, _ := sdl.GetCurrentVideoDriver(); !asked && (driver == "offscreen" || driver == "dummy") {
		return none
	}
	return nil
}

// Close closes the window.
func (w *Window) Close() {
	if w.renderer != nil {
		w.renderer.Destroy() // and its textures
	}
	if w.window != nil {
		w.window.Destroy()
	}
	sdl.Quit()
}

// SetTitle names the window.
func (w *Window) SetTitle(title string) {
	if title == w.title {
		return
	}
	w.title = title
	if driver, _ := sdl.GetCurrentVideoDriver(); driver == "x11" {
		title = strings.Map(ascii, title)
	}
	w.window.SetTitle(title)
}

// ascii is for titles under X11. Of any other text SDL sets only the old kind of
// title, garbled; and given a UTF-8 locale, one that X11's tools cannot read.
func ascii(r rune) rune {
	switch {
	case r == '—':
		return '-'
	case r == '•':
		return '*'
	case r > unicode.MaxASCII:
		return '?'
	}
	return r
}

// ToggleFullscreen fills the desktop, without changing its resolution, or goes back.
func (w *Window) ToggleFullscreen() error {
	if w.window.GetFlags()&sdl.WINDOW_FULLSCREEN != 0 {
		return w.window.SetFullscreen(0)
	}
	return w.window.SetFullscreen(sdl.WINDOW_FULLSCREEN_DESKTOP)
}

// Text returns the text on the clipboard, or "".
func (w *Window) Text() string {
	text, _ := sdl.GetClipboardText()
	return text
}

// SetText puts text on the clipboard.
func (w *Window) SetText(text string) {
	sdl.SetClipboardText(text)
}

// size is in the units of pointer events, which under HiDPI are larger than pixels.
func (w *Window) size() image.Point {
	width, height := w.window.GetSize()
	return image.Pt(int(width), int(height))
}
