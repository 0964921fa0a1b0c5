package carts

import (
	"errors"
	"io/fs"
	"testing"

	"basalt/machine"
	"basalt/machine/door"
	"basalt/machine/replay"
)

func TestACartCanAskButNeverGrant(t *testing.T) {
	asking := leastManifest + "[permissions]\nsystem = true\n"
	agree := door.Host{Prompt: func(door.Permissions) (bool, error) { return true, nil }}
	for name, c := range map[string]struct {
		manifest string
		host     door.Host
		allowed  bool
	}{
		"asked of nobody":    {asking, door.Host{}, false},
		"asked and agreed":   {asking, agree, true},
		"not asked":          {leastManifest, agree, false},
		"allowed beforehand": {leastManifest, door.Host{Allow: door.System}, true},
	} {
		cart := must(Open(folder(t, manifestName, c.manifest, "main.bas", "")))
		run := must(cart.Boot(machine.Config{Host: c.host}))
		_, err := run.Door.Ask("test", func(o *door.Outside) ([]byte, error) { return nil, o.Permit(door.System) })
		if errors.Is(err, fs.ErrPermission) == c.allowed {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestAProgramThatDoesNotCompileIsRecordedToo(t *testing.T) {
	c := NewLoose(t.TempDir(), "bad.kbs", "print (\n")
	var file replay.Buffer
	live := must(c.Boot(machine.Config{Record: &file}))
	if live.Step(nil) != machine.Finished || live.Err() == nil || c.ROM != "b256" {
		t.Fatalf("the ROM is %s, and the error %v", c.ROM, live.Err())
	}
	played := must(Play(must(replay.Decode(file.Bytes())), nil))
	if err := played.Verify(); err != nil || played.Err().Error() != live.Err().Error() {
		t.Errorf("playback gives %v, %v", err, played.Err())
	}
}
