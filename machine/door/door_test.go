package door

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func open(t *testing.T, host Host) *Door {
	host.ListenOn = "127.0.0.1"
	d := Live(host)
	t.Cleanup(func() { d.Close() })
	return d
}

// await polls once a frame until there is an answer.
func await(d *Door, poll func() error) error {
	for {
		d.StartFrame(d.frame + 1)
		if err := poll(); err != ErrPending {
			return err
		}
	}
}

func TestPlaybackRepeatsAnswersAndPendingPolls(t *testing.T) {
	calls := 0
	find := func(*Outside) ([]byte, error) {
		switch calls++; {
		case calls == 7:
			return nil, fmt.Errorf("gone: %w", fs.ErrNotExist)
		case calls%3 != 0:
			return nil, ErrPending
		}
		return []byte{byte(calls)}, nil
	}
	session := func(d *Door) (log string) {
		for frame := range int64(5) {
			d.StartFrame(frame)
			for range 2 {
				answer, err := d.Poll("t", find)
				log += fmt.Sprintln(answer, err, errors.Is(err, fs.ErrNotExist))
			}
		}
		return log + d.Date().String()
	}
	var journal Journal
	d := open(t, Host{})
	d.Record(func(e Entry) { journal = append(journal, e) })
	want := session(d)
	played := Playback(journal)
	if got := session(played); got != want || played.Divergence() != "" {
		t.Errorf("playback gives\n%s\nwant\n%s\n%s", got, want, played.Divergence())
	}
	if calls != 10 || len(journal) != 5 {
		t.Errorf("%d calls made %d entries", calls, len(journal))
	}
}

func TestDivergence(t *testing.T) {
	for name, act := range map[string]func(*Door){
		"another question": func(d *Door) { d.Ask("b", nil) },
		"one more":         func(d *Door) { d.Ask("a", nil); d.Ask("a", nil) },
		"one fewer":        func(d *Door) { d.StartFrame(1) },
	} {
		d := Playback(Journal{{Topic: "a"}})
		if act(d); d.Divergence() == "" {
			t.Errorf("%s went unnoticed", name)
		}
	}
}

func TestDateKeepsTheZone(t *testing.T) {
	now := time.Date(1984, 1, 24, 23, 30, 0, 0, time.FixedZone("PST", -8*3600))
	if got := open(t, Host{Now: func() time.Time { return now }}).Date(); got.Format(time.RFC3339) != "1984-01-24T23:30:00-08:00" {
		t.Errorf("got %v", got)
	}
}

func TestCommandsNeedPermission(t *testing.T) {
	dir := t.TempDir()
	prompts := 0
	d := open(t, Host{Allow: Net, Prompt: func(Permissions) (bool, error) {
		if prompts++; prompts == 1 {
			return false, ErrPending
		}
		return false, nil
	}})
	for range 2 {
		err := await(d, func() error { _, _, err := d.Command("touch ran", dir); return err })
		if !errors.Is(err, fs.ErrPermission) || !strings.Contains(err.Error(), "--allow system") {
			t.Errorf("got %v", err)
		}
	}
	if _, err := os.Stat(filepath.Join(dir, "ran")); err == nil || prompts != 2 {
		t.Errorf("the command ran, or the user was asked again (%d prompts)", prompts)
	}
}

func TestCommand(t *testing.T) {
	d := open(t, Host{Prompt: func(p Permissions) (bool, error) { return p == System, nil }})
	var got string
	err := await(d, func() error {
		output, status, err := d.Command("echo out; echo err >&2; exit 3", t.TempDir())
		got = fmt.Sprint(output, status)
		return err
	})
	if err != nil || got != "out\nerr\n3" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestHangupCancelsWork(t *testing.T) {
	d := open(t, Host{Allow: System})
	if _, _, err := d.Command("sleep 1000", ""); err != ErrPending {
		t.Fatalf("got %v", err)
	}
	var stopped error
	d.Poll("wait", func(o *Outside) ([]byte, error) {
		return o.Start("wait", func(ctx context.Context) ([]byte, error) {
			<-ctx.Done()
			stopped = ctx.Err()
			return nil, nil
		})
	})
	if d.Hangup(); stopped == nil {
		t.Error("the work goes on")
	}
}

func TestSpeechGetsItsTextOnStandardInput(t *testing.T) {
	dir := t.TempDir()
	heard := filepath.Join(dir, "heard")
	if err := os.WriteFile(filepath.Join(dir, "espeak-ng"), []byte("#!/bin/sh\n{ echo \"$*\"; /bin/cat; } >"+heard), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir)
	for _, speech := range []bool{false, true} {
		d := open(t, Host{Speech: speech})
		var spoken bool
		if err := await(d, func() (err error) { spoken, err = d.Say("-w x; $(y)"); return err }); err != nil || spoken != speech {
			t.Errorf("spoken = %v, %v", spoken, err)
		}
	}
	if got, _ := os.ReadFile(heard); string(got) != "--stdin\n-w x; $(y)" {
		t.Errorf("the speech program got %q", got)
	}
}

func TestSockets(t *testing.T) {
	server, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	go func() {
		if conn, err := server.Accept(); err == nil {
			request := make([]byte, 4)
			n, _ := conn.Read(request)
			fmt.Fprintf(conn, "%s!", request[:n])
			conn.Close()
		}
	}()
	port := server.Addr().(*net.TCPAddr).Port
	if err := open(t, Host{Allow: System}).Socket(0).Connect("127.0.0.1", port); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("without permission: %v", err)
	}

	session := func(d *Door) string {
		s := d.Socket(3)
		var reply, rest []byte
		err := errors.Join(
			await(d, func() error { return s.Connect("127.0.0.1", port) }),
			await(d, func() error { return s.Write([]byte("ping")) }),
			await(d, func() (err error) { reply, err = s.Read(); return err }),
			await(d, func() (err error) { rest, err = s.Read(); return err }))
		s.Close()
		_, closed := s.Readable()
		return fmt.Sprintf("%s %q %v, %v", reply, rest, err, closed)
	}
	var journal Journal
	d := open(t, Host{Allow: Net})
	d.Record(func(e Entry) { journal = append(journal, e) })
	const want = `ping! "" <nil>, network connection 3 is not open`
	if got := session(d); got != want {
		t.Errorf("got %s", got)
	}
	server.Close()
	if got := session(Playback(journal)); got != want {
		t.Errorf("playback gives %s", got)
	}
}

func TestListen(t *testing.T) {
	probe, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	port := probe.Addr().(*net.TCPAddr).Port
	d := open(t, Host{Allow: Net})
	s := d.Socket(0)
	if err := await(d, func() error { return s.Listen(port) }); err == nil || !strings.Contains(err.Error(), "cannot listen") {
		t.Errorf("on a port in use: %v", err)
	}
	probe.Close()
	var client net.Conn
	err = await(d, func() error {
		err := s.Listen(port)
		if client == nil {
			client, _ = net.Dial("tcp", probe.Addr().String()) // refused until the socket listens
		}
		return err
	})
	if err != nil || s.Write([]byte("bye")) != nil {
		t.Fatal(err)
	}
	defer client.Close()
	s.Close()
	if got, _ := io.ReadAll(client); string(got) != "bye" {
		t.Errorf("the client got %q", got)
	}
}

func TestParsePermissions(t *testing.T) {
	if p, err := ParsePermissions("System, net"); err != nil || p.String() != "net,system" {
		t.Errorf("got %v, %v", p, err)
	}
	if _, err := ParsePermissions("net,all"); err == nil {
		t.Error("an unknown permission was accepted")
	}
}
