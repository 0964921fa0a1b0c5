//go:build unix

package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	_ "image/gif"
	_ "image/png"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/sys/unix"

	"basalt/audio"
	"basalt/machine/replay"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"basalt": main})
}

func TestHeadless(t *testing.T) {
	testscript.Run(t, scripts("testdata/headless"))
}

// scripts returns the settings for a folder of scripts. Beside testscript's own, they have these commands:
//
//	exits N PROGRAM ARG...    run a program, which must exit with status N
//	start PROGRAM ARG...      start one, with its output in out.txt and err.txt
//	send TEXT                 write a line to its standard input
//	signal NAME               send it a signal, such as SIGINT
//	ends N                    wait for it to exit with status N, or -1 if it is killed
//	await FILE PATTERN        wait until some file that matches a glob has matching text
//	pixel FILE X Y RRGGBB     check a pixel of a picture
//	lasts FILE SECONDS        check the length of a sound
//	reseed FILE               spoil a replay, by changing its seed
func scripts(dir string) testscript.Params {
	return testscript.Params{
		Dir:                 dir,
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("BASALT_HOME", env.WorkDir+"/home")
			env.Values[child{}] = new(child)
			return nil
		},
		Cmds: map[string]command{
			"exits": exits, "start": start, "send": send, "signal": sendSignal, "ends": ends,
			"await": await, "pixel": pixel, "lasts": lasts, "reseed": reseed,
		},
	}
}

type command = func(ts *testscript.TestScript, negated bool, args []string)

// patience is long, because tests must pass on a busy machine. Only a failure waits so long.
const patience = 2 * time.Minute

// eventually waits until check finds nothing wrong.
func eventually(ts *testscript.TestScript, check func() error) {
	for deadline := time.Now().Add(patience); ; time.Sleep(20 * time.Millisecond) {
		err := check()
		if err == nil {
			return
		}
		if time.Now().After(deadline) {
			ts.Fatalf("after %v: %v", patience, err)
		}
	}
}

func number(ts *testscript.TestScript, text string) int {
	n, err := strconv.Atoi(text)
	ts.Check(err)
	return n
}

func checkStatus(ts *testscript.TestScript, err error, want string) {
	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	if err != nil || got != number(ts, want) {
		ts.Fatalf("status %d (%v), want %s", got, err, want)
	}
}

func exits(ts *testscript.TestScript, _ bool, args []string) {
	checkStatus(ts, ts.Exec(args[1], args[2:]...), args[0])
}

// A child is the program that a script has started.
type child struct {
	process *os.Process
	stdin   io.Writer
	exited  chan error
}

func childOf(ts *testscript.TestScript) *child { return ts.Value(child{}).(*child) }

func start(ts *testscript.TestScript, _ bool, args []string) {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = ts.MkAbs(".")
	for _, name := range []string{"PATH", "HOME", "TMPDIR", "BASALT_HOME", "DISPLAY", "SDL_RENDER_DRIVER", "GOCOVERDIR"} {
		cmd.Env = append(cmd.Env, name+"="+ts.Getenv(name))
	}
	output := func(name string) io.Writer {
		file, err := os.Create(ts.MkAbs(name))
		ts.Check(err)
		ts.Defer(func() { file.Close() })
		return file
	}
	cmd.Stdout, cmd.Stderr = output("out.txt"), output("err.txt")
	stdin, err := cmd.StdinPipe()
	ts.Check(err)
	ts.Check(cmd.Start())
	exited := make(chan error, 1)
	go func() { exited <- cmd.Wait(); close(exited) }()
	ts.Defer(func() { cmd.Process.Kill(); <-exited })
	*childOf(ts) = child{cmd.Process, stdin, exited}
}

func send(ts *testscript.TestScript, _ bool, args []string) {
	_, err := fmt.Fprintln(childOf(ts).stdin, strings.Join(args, " "))
	ts.Check(err)
}

func sendSignal(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(childOf(ts).process.Signal(unix.SignalNum(args[0])))
}

func ends(ts *testscript.TestScript, _ bool, args []string) {
	select {
	case err := <-childOf(ts).exited:
		ts.Logf("%s", ts.ReadFile("err.txt"))
		checkStatus(ts, err, args[0])
	case <-time.After(patience):
		ts.Fatalf("the program has not ended")
	}
}

func await(ts *testscript.TestScript, _ bool, args []string) {
	pattern := regexp.MustCompile("(?m)" + args[1])
	eventually(ts, func() error {
		var text []byte
		names, _ := filepath.Glob(ts.MkAbs(args[0]))
		for _, name := range names {
			if text, _ = os.ReadFile(name); pattern.Match(text) {
				return nil
			}
		}
		return fmt.Errorf("no match in %q; the last holds %.2000q", names, text)
	})
}

func pixel(ts *testscript.TestScript, _ bool, args []string) {
	picture, _, err := image.Decode(strings.NewReader(ts.ReadFile(args[0])))
	ts.Check(err)
	r, g, b, _ := picture.At(number(ts, args[1]), number(ts, args[2])).RGBA()
	if got := fmt.Sprintf("%02X%02X%02X", r>>8, g>>8, b>>8); got != args[3] {
		ts.Fatalf("the pixel is %s", got)
	}
}

func lasts(ts *testscript.TestScript, _ bool, args []string) {
	clip, err := audio.Decode([]byte(ts.ReadFile(args[0])))
	ts.Check(err)
	var player audio.Player
	if player.Load(clip); fmt.Sprintf("%.1f", player.Length()) != args[1] {
		ts.Fatalf("it lasts %v seconds", player.Length())
	}
}

func reseed(ts *testscript.TestScript, _ bool, args []string) {
	r, err := replay.Load(ts.MkAbs(args[0]))
	ts.Check(err)
	r.Seed++
	var spoilt bytes.Buffer
	ts.Check(r.Resume(&spoilt, r.Frames).Close(r.Frames, r.Ending))
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), spoilt.Bytes(), 0o666))
}
