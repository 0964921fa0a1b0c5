package romtest

import (
	"testing"

	"basalt/internal/snapshot"
	"basalt/machine"
	"basalt/machine/disk"
	"basalt/machine/replay"
	"basalt/roms/rom"
)

// Repeatable records a program, and checks that the recording plays the same
// from its start, and from a snapshot of each frame. It returns the live run.
func Repeatable(t *testing.T, r *rom.ROM, program string, setup Setup) Result {
	t.Helper()
	store := new(disk.Memory)
	for name, content := range setup.Files {
		if err := store.Add(name, []byte(content)); err != nil {
			t.Fatal(err)
		}
	}
	var file replay.Buffer
	setup.Files, setup.Config.Store, setup.Config.Record = nil, store, &file
	live := Run(t, r, program, setup)
	if live.Err != nil || live.Process.Outcome() != rom.Ended {
		t.Fatalf("the program did not end well: %v", live.Err)
	}
	if err := live.Machine.Close(); err != nil {
		t.Fatal(err)
	}
	recording, err := replay.Decode(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	m, err := machine.Play(recording, nil)
	if err != nil {
		t.Fatal(err)
	}
	process, err := r.Start(m, live.Process.File())
	if err != nil {
		t.Fatal(err)
	}
	m.Load(process)
	for more := true; more; more = m.Step(nil) != machine.Finished {
		if err := snapshot.Copy(m).Verify(); err != nil {
			t.Fatalf("from a snapshot of frame %d: %v", m.Frame(), err)
		}
	}
	if err := m.Verify(); err != nil {
		t.Fatalf("after snapshots were taken: %v", err)
	}
	return live
}
