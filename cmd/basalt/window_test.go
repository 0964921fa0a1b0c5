//go:build cgo && linux

package main

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestWindow drives the real window with real key and mouse events, each script
// on a virtual display of its own that is as large as the screen. The scripts have more commands:
//
//	focus [TITLE]           wait for the window, and give it the keyboard
//	type TEXT               type a line, and press Enter
//	press-until KEY FILE    press a key again and again, until a file exists
//	copy FILE               put a file on the clipboard
//	shows X Y RRGGBB        wait until a pixel of the display has a colour
func TestWindow(t *testing.T) {
	for _, tool := range []string{"Xvfb", "xdotool", "xclip"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "" {
			t.Fatal(err)
		} else if err != nil {
			t.Skip("the window's tests need Xvfb, xdotool and xclip: ", err)
		}
	}
	params := scripts("testdata/window")
	setup := params.Setup
	params.Setup = func(env *testscript.Env) error {
		if err := startDisplay(env); err != nil {
			return err
		}
		return setup(env)
	}
	maps.Copy(params.Cmds, map[string]command{"focus": focus, "type": typeLine, "press-until": pressUntil, "copy": copyFile, "shows": shows})
	testscript.Run(t, params)
}

func startDisplay(env *testscript.Env) error {
	// Keys do not repeat (-r), since on a busy machine any may be held for long.
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "960x640x24", "-fbdir", env.WorkDir,
		"-nolisten", "tcp", "-noreset", "-nocursor", "-r")
	announcement, err := server.StdoutPipe()
	if err != nil {
		return err
	}
	if err := server.Start(); err != nil {
		return err
	}
	env.Defer(func() { server.Process.Signal(syscall.SIGTERM); server.Wait() })
	display, err := bufio.NewReader(announcement).ReadString('\n')
	env.Setenv("DISPLAY", ":"+strings.TrimSpace(display))
	env.Setenv("LANG", "C.UTF-8")
	return err
}

func focus(ts *testscript.TestScript, _ bool, args []string) {
	title := append(args, "Basalt")[0]
	eventually(ts, func() error {
		return ts.Exec("xdotool", "search", "--onlyvisible", "--name", title, "windowfocus", "--sync")
	})
}

func typeLine(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(ts.Exec("xdotool", "type", "--", strings.Join(args, " ")))
	ts.Check(ts.Exec("xdotool", "key", "Return"))
}

func pressUntil(ts *testscript.TestScript, _ bool, args []string) {
	eventually(ts, func() error {
		ts.Check(ts.Exec("xdotool", "key", args[0]))
		_, err := os.Stat(ts.MkAbs(args[1]))
		return err
	})
}

func copyFile(ts *testscript.TestScript, _ bool, args []string) {
	xclip := func(args ...string) *exec.Cmd {
		return exec.Command("xclip", append([]string{"-display", ts.Getenv("DISPLAY"), "-selection", "clipboard"}, args...)...)
	}
	ts.Check(xclip(ts.MkAbs(args[0])).Run()) // it stays behind to serve the text, until the display closes
	eventually(ts, func() error { return xclip("-out").Run() })
}

// xwdHeader is the start of the file in which Xvfb keeps its display.
type xwdHeader struct {
	Size     uint32
	_        [11]uint32
	RowBytes uint32
	_        [6]uint32
	Colours  uint32 // the entries of twelve bytes between the header and the pixels
}

func shows(ts *testscript.TestScript, _ bool, args []string) {
	display, err := os.Open(filepath.Join(ts.Getenv("WORK"), "Xvfb_screen0"))
	ts.Check(err)
	defer display.Close()
	var h xwdHeader
	ts.Check(binary.Read(display, binary.BigEndian, &h))
	offset := int64(h.Size+12*h.Colours) + int64(number(ts, args[1])*int(h.RowBytes)+4*number(ts, args[0]))
	eventually(ts, func() error {
		var pixel [4]byte
		_, err := display.ReadAt(pixel[:], offset)
		ts.Check(err)
		if got := fmt.Sprintf("%06X", binary.NativeEndian.Uint32(pixel[:])&0xFFFFFF); got != args[2] {
			return fmt.Errorf("the pixel is %s", got)
		}
		return nil
	})
}
