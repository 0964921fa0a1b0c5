//go:build cgo

package window

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"unsafe"

	"github.com/veandco/go-sdl2/sdl"

	"basalt/video"
	"basalt/video/gfx"
)

// A presenter scales pictures to the window.
//
// At a whole multiple of the screen, pixels are repeated. At any other size they
// are repeated up to the next multiple, which is then smoothly shrunk to fit:
// every pixel stays sharp, and all are equally wide.
type presenter struct {
	renderer *sdl.Renderer
	smooth   bool // whether shrinking is cheap
	screen   *sdl.Texture
	enlarged *sdl.Texture
	multiple int // of enlarged

	shown   *gfx.Canvas
	version uint64
	exposed bool // the window must be painted again
}

func (p *presenter) open(window *sdl.Window) (err error) {
	if os.Getenv("SDL_RENDER_DRIVER") != "" || !lacksGraphicsCard() {
		p.renderer, _ = sdl.CreateRenderer(window, -1, sdl.RENDERER_PRESENTVSYNC)
	}
	if p.renderer == nil {
		sdl.SetHint(sdl.HINT_FRAMEBUFFER_ACCELERATION, "0")
		if p.renderer, err = sdl.CreateRenderer(window, -1, sdl.RENDERER_SOFTWARE); err != nil {
			return err
		}
	}
	info, err := p.renderer.GetInfo()
	p.smooth = info.Flags&sdl.RENDERER_ACCELERATED != 0 && p.renderer.RenderTargetSupported()
	return err
}

// lacksGraphicsCard reports whether OpenGL would only be imitated by the
// processor, which is many times slower than sending the pixels to X11.
func lacksGraphicsCard() bool {
	if driver, _ := sdl.GetCurrentVideoDriver(); driver != "x11" || runtime.GOOS != "linux" {
		return false
	}
	return !slices.ContainsFunc([]string{"/dev/dri/renderD*", "/dev/nvidia*", "/dev/dxg"}, func(pattern string) bool {
		devices, _ := filepath.Glob(pattern)
		return len(devices) > 0
	})
}

// Show puts a picture of the whole screen in the window. It costs nothing if
// the picture is there already, or the window is minimized.
func (w *Window) Show(picture *gfx.Canvas) error {
	changed := picture != w.shown || picture.Version() != w.version
	if !changed && !w.exposed || w.window.GetFlags()&(sdl.WINDOW_MINIMIZED|sdl.WINDOW_HIDDEN) != 0 {
		return nil
	}
	if changed {
		if err := w.upload(picture); err != nil {
			return err
		}
	}
	w.exposed = false
	return w.present()
}

func (p *presenter) upload(picture *gfx.Canvas) (err error) {
	if p.screen == nil {
		if p.screen, err = p.newTexture(sdl.TEXTUREACCESS_STREAMING, 1, "nearest"); err != nil {
			return err
		}
	}
	p.shown, p.version = picture, picture.Version()
	return p.screen.Update(nil, unsafe.Pointer(unsafe.SliceData(picture.Pix())), 4*video.Width)
}

func (p *presenter) present() error {
	width, height, err := p.renderer.GetOutputSize()
	if err != nil {
		return err
	}
	area, source := letterbox(image.Pt(int(width), int(height))), p.screen
	if p.smooth && area.Dx()%video.Width != 0 {
		if err := p.enlarge(area.Dx()/video.Width + 1); err != nil {
			p.smooth = false // the card has no room for it
		} else {
			source = p.enlarged
		}
	}
	target := sdl.Rect{X: int32(area.Min.X), Y: int32(area.Min.Y), W: int32(area.Dx()), H: int32(area.Dy())}
	err = errors.Join(p.renderer.SetDrawColor(0, 0, 0, 255), p.renderer.Clear(), p.renderer.Copy(source, nil, &target))
	p.renderer.Present()
	return err
}

func (p *presenter) enlarge(multiple int) (err error) {
	if p.enlarged == nil || p.multiple != multiple {
		destroy(&p.enlarged)
		if p.enlarged, err = p.newTexture(sdl.TEXTUREACCESS_TARGET, multiple, "linear"); err != nil {
			return err
		}
		p.multiple = multiple
	}
	return errors.Join(p.renderer.SetRenderTarget(p.enlarged), p.renderer.Copy(p.screen, nil, nil), p.renderer.SetRenderTarget(nil))
}

func (p *presenter) newTexture(access, multiple int, scaling string) (*sdl.Texture, error) {
	sdl.SetHint(sdl.HINT_RENDER_SCALE_QUALITY, scaling) // a texture keeps the one that it is made under
	return p.renderer.CreateTexture(sdl.PIXELFORMAT_RGB888, access, int32(video.Width*multiple), int32(video.Height*multiple))
}

// dropTextures starts afresh, as SDL requires when the graphics device has been reset.
func (p *presenter) dropTextures() {
	destroy(&p.screen)
	destroy(&p.enlarged)
	p.shown = nil
}

func destroy(texture **sdl.Texture) {
	if *texture != nil {
		(*texture).Destroy()
		*texture = nil
	}
}
