package b256_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"basalt/audio"
	"basalt/machine"
	"basalt/roms/b256"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

func TestTranscripts(t *testing.T) { romtest.Transcripts(t, b256.ROM(), "testdata/*.txt") }

// These are kept apart because they would make slow seeds for fuzzing.
func TestRunawayPrograms(t *testing.T) { romtest.Transcripts(t, b256.ROM(), "testdata/runaway.slow") }

func TestExamples(t *testing.T) {
	romtest.Examples(t, b256.ROM(), "INCLUDE", "SYSTEM", "NETADDRESS", "NETCLOSE", "NETCONNECT", "NETDATA", "NETLISTEN", "NETREAD", "NETWRITE")
}

func TestHostileArguments(t *testing.T) { romtest.Hostile(t, b256.ROM()) }

func FuzzPrograms(f *testing.F) { romtest.Fuzz(f, b256.ROM(), "testdata/*.txt", "dbopen") }

// run runs a program that must not fail.
func run(t *testing.T, program string, setup romtest.Setup) romtest.Result {
	t.Helper()
	result := romtest.Run(t, b256.ROM(), program, setup)
	if result.Err != nil {
		t.Fatal(result.Err.Report())
	}
	return result
}

func wantOutput(t *testing.T, got, want string) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("output (-want +got):\n%s", diff)
	}
}

// Each word of the original's manual has a topic whose example uses it, and cannot be a variable.
func TestEveryKeywordOfTheManual(t *testing.T) {
	list, err := os.ReadFile("testdata/keywords.list")
	if err != nil {
		t.Fatal(err)
	}
	r, topics := b256.ROM(), map[string]rom.Topic{}
	for _, topic := range r.Topics() {
		topics[strings.ToLower(topic.Name)] = topic
	}
	for word := range strings.FieldsSeq(string(list)) {
		topic := topics[word]
		if shown := strings.ToLower(topic.Example + strings.Join(topic.Forms, "")); !strings.Contains(strings.ReplaceAll(shown, " ", ""), word) {
			t.Errorf("%s has no topic that shows it", word)
		}
		halfOfTwo := word == "exit" || word == "continue"
		if faults := r.Check(r.NewFile("", "let "+word+" = 1\n"), nil); len(faults) == 0 && !halfOfTwo {
			t.Errorf("%s can be a variable", word)
		}
	}
}

func TestCheckFindsWhatFailsOnlyWhenReached(t *testing.T) {
	r := b256.ROM()
	if faults := r.Check(r.NewFile("", "end\ngoto lost\nprint missing(1)\nportout 1, 2\n"), nil); len(faults) != 3 {
		t.Errorf("got %v, want three faults", faults)
	}
}

func TestNestingIsLimited(t *testing.T) {
	for _, opening := range []string{"(", "{1,", "-", "a[", "f(", "not ", "1%", "1+", "1 : if 1 then x = ", "1\ndo\nx = "} {
		r := b256.ROM()
		faults := r.Check(r.NewFile("", "x = "+strings.Repeat(opening+" ", 20_000)+"1\n"), nil)
		if len(faults) == 0 || !strings.Contains(faults[0].Message, "limit") {
			t.Errorf("%q: got %v, want an error that names the limit", opening, faults)
		}
	}
}

func TestScan(t *testing.T) {
	const line = `end  if: x$ = mid("a", 0xF, pi) # why`
	var got []string
	tokens, _ := b256.ROM().Scan(line, 0)
	for _, token := range tokens {
		if token.Kind != rom.Operator {
			got = append(got, [...]string{"name", "keyword", "builtin", "number", "string", "remark"}[token.Kind]+" "+line[token.Start:token.End])
		}
	}
	wantOutput(t, strings.Join(got, "|"), `keyword end  if|name x$|builtin mid|string "a"|number 0xF|builtin pi|remark # why`)
}

func TestTypedLinesSeeTheProgram(t *testing.T) {
	var output strings.Builder
	r, m := b256.ROM(), machine.New(machine.Config{Transcript: &output})
	process, err := r.Start(m, r.NewFile("main", "tone = 3\nend\nhello: print \"hi\"\nreturn\nfunction twice(n)\nreturn 2 * n\nend function\n"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"function half(n) : return n / 2 : end function", "print twice(tone); half(tone) : gosub hello", ""} {
		for m.Load(process); m.Step(nil) != machine.Finished; {
		}
		if err := process.Immediate(line); err != nil {
			t.Fatal(err)
		}
	}
	wantOutput(t, output.String(), "61.5\nhi\n")
}

func TestHotBuiltinsDoNotAllocate(t *testing.T) {
	const program = "s = \"basalt\"\nwhile true\nn = asc(mid(s, 2, 1)) + length(left(s, 2)) + length(right(s, 1)) + int(rand * 9)\nc = chr(n)\nend while"
	m := run(t, program, romtest.Setup{Frames: 1}).Machine
	if allocations := testing.AllocsPerRun(3, func() { m.Step(nil) }); allocations > 10 {
		t.Errorf("a frame of 50,000 passes allocates %v times", allocations)
	}
}

func TestSoundFiles(t *testing.T) {
	var file bytes.Buffer
	wav := audio.NewWAVWriter(&file)
	for range machine.FrameRate {
		if err := wav.Write(&audio.Frame{1000, -1000}); err != nil {
			t.Fatal(err)
		}
	}
	if err := wav.Close(); err != nil {
		t.Fatal(err)
	}
	const program = `wavplay "second.wav" : pause 0.25 : wavpause : pause 1
print wavstate; " "; wavpos; " "; wavlength
wavseek 0.5 : wavplay : print wavstate; : before = frames : wavwait : print " "; frames - before; " "; wavstate
wavplay : wavstop : print wavstate`
	wantOutput(t, run(t, program, romtest.Setup{Files: map[string]string{"second.wav": file.String()}}).Output, "2 0.25 1.0\n1 30 0\n0\n")
}

func TestVolumeScalesNotes(t *testing.T) {
	peak := func(level string) (loudest int16) {
		for _, sample := range run(t, "volume "+level+" : sound 440, 1000", romtest.Setup{Frames: 10}).Machine.Sound() {
			loudest = max(loudest, sample)
		}
		return loudest
	}
	if soft, loud := peak("2"), peak("8"); soft == 0 || loud/3 < soft {
		t.Errorf("peaks are %d at volume 2, and %d at 8", soft, loud)
	}
}
