package basic_test

import (
	"math"
	"os"
	"strings"
	"testing"

	"basalt/basic"
	"basalt/internal/snapshot"
)

func TestTranscripts(t *testing.T) {
	data, err := os.ReadFile("testdata/core.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range strings.Split(strings.TrimSpace(string(data)), "\n\n")[1:] {
		title, rest, _ := strings.Cut(text, "\n")
		program, want, _ := strings.Cut(rest, "\n=> ")
		t.Run(title, func(t *testing.T) {
			fast := run(t, basic.New, program, 1e9, 1e9)
			if fast.Printed != want {
				t.Errorf("got  %s\nwant %s", fast.Printed, want)
			}
			if slow := run(t, basic.NewUnoptimised, program, 1, 1e9); slow != fast {
				t.Errorf("unoptimised and a cycle at a time: got %v, want %v", slow, fast)
			}
		})
	}
}

// Replays depend on these counts.
func TestCycles(t *testing.T) {
	for program, want := range map[string]int64{
		`(let a 1) (let b (+ (* a a) a))`:  2,
		`(label x) (data 1)`:               0,
		`(do (let a 1) (let b 2))`:         1,
		`(if 1 (let a 1))`:                 2,
		`(if 1 (goto x)) (label x)`:        1,
		`(for i 1 3 1 (let a i))`:          1 + 3*2,
		`(while (< a 3) (let a (+ a 1)))`:  1 + 3*2,
		`(open reali 1 3) (next reali)`:    1 + 3,
		`(def f () (leave 1)) (let a (f))`: 2,
		`(lets (a b) (TWO|2))`:             1 + 5,
		`(let a (DIM 40)) (let b a) (let (at b 0) 1) (let (at b 1) 1) (let (at a 0) 1)`: 5 + 8 + 10,
		`(WAIT 3)`: 1 + 10,
		`(let a (+ "x" "` + strings.Repeat("y", 130) + `"))`: 1 + 2 + 2,
	} {
		if got := run(t, basic.New, program, 1000, 1000); got.Cycles != want || got.Printed != "" {
			t.Errorf("%.40s: got %v, want %d cycles", program, got, want)
		}
	}
}

func startVM(t *testing.T, program string) (*basic.VM, *host) {
	t.Helper()
	h := &host{}
	vm, err := basic.New(testDialect(), parse(program), h)
	if err != nil {
		t.Fatal(err)
	}
	return vm, h
}

func TestPrompt(t *testing.T) {
	vm, h := startVM(t, `
		(def half (x) (pause) (leave (/ x d)))
		(let fa 1.5) (P (+ (* fa 2.0) (half 8))) (P (+ fa fa)) (end)
		(label again) (P "again")`)
	for _, step := range []struct{ typed, want string }{
		{"", ""},
		{`(P (+ (* x 1) (* x 2))) (let fa "text")`, "24"},
		{"CONT", "!2: division by zero"},
		{`(P (nothing))`, "!1: there is no function or subroutine nothing"},
		{`(for i 1 2 1 (let d (+ d i)))`, ""},
		{`(let d (- d 1))`, ""},
		{"CONT", "7f texttext"},
		{`(P x) (goto again)`, "0 again"},
	} {
		switch step.typed {
		case "":
		case "CONT":
			if !vm.Continue() {
				t.Fatal("cannot continue")
			}
		default:
			if err := vm.Immediate(parse(step.typed)); err != nil {
				t.Fatal(err)
			}
		}
		if got := finish(vm, h, 100, 1000).Printed; got != step.want {
			t.Fatalf("%s: got %q, want %q", step.typed, got, step.want)
		}
	}
	if vm.Continue() {
		t.Error("a program that has ended can be continued")
	}
}

func TestAdopt(t *testing.T) {
	old, h := startVM(t, `(let fa "kept") (let other 3)`)
	finish(old, h, 100, 100)
	vm, h := startVM(t, `(P (+ fa fa)) (let fa 1.0)`)
	vm.Adopt(old)
	if got := finish(vm, h, 100, 100).Printed; got != "keptkept" || len(vm.Variables()) != 2 {
		t.Errorf("printed %q, with variables %v", got, vm.Variables())
	}
}

func TestSnapshotsRunAlike(t *testing.T) {
	const program = `
		(def step (v) (let s (+ s "x")) (leave (+ v (WAIT 1))))
		(let s "") (let a (LIST 1 2 3)) (for i 1 3 1 (MAP a @step) (PUSH a i)) (P a s)`
	want := run(t, basic.New, program, 100, 1e6).Printed
	type state struct {
		vm   *basic.VM
		host *host
	}
	vm, h := startVM(t, program)
	for status := basic.Running; status != basic.Ended; _, status = vm.Run(1) {
		copied := snapshot.Copy(state{vm, h})
		if got := finish(copied.vm, copied.host, 100, 1e6).Printed; got != want {
			t.Fatalf("a snapshot printed %q, want %q", got, want)
		}
	}
}

func TestPassingAnArrayCopiesNothing(t *testing.T) {
	vm, _ := startVM(t, `
		(def first (v) (leave (at v 0)))
		(static peek (peek.v) (leave (at peek.v 0)))
		(let a (DIM 1000)) (let (at m "k") (DIM 1000))
		(while 1 (let (at a 0) (+ (first a) (peek a))) (let (at (at m "k") 0) (first (at m "k"))))`)
	vm.Run(100)
	if allocations := testing.AllocsPerRun(5, func() { vm.Run(1000) }); allocations > 0 {
		t.Errorf("%v allocations in a thousand statements", allocations)
	}
}

func TestMemoryLimit(t *testing.T) {
	got := run(t, basic.New, `(let all (LIST)) (while 1 (PUSH all (EMPTY 10000000)))`, math.MaxInt32, 1000)
	if !strings.Contains(got.Printed, "memory limit of 1024 MiB") {
		t.Errorf("got %q", got.Printed)
	}
}

func TestDeepTreesAreRefused(t *testing.T) {
	const depth = 30_000
	got := run(t, basic.New, "(P "+strings.Repeat("(neg ", depth)+"1"+strings.Repeat(")", depth+1), 10, 10)
	if !strings.Contains(got.Printed, "past the limit of 20000") {
		t.Errorf("got %q", got.Printed)
	}
}
