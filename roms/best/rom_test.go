package best_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"basalt/basic/source"
	"basalt/machine"
	"basalt/roms/best"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

const transcripts = "testdata/*.txt"

func TestTranscripts(t *testing.T) { romtest.Transcripts(t, best.ROM(), transcripts) }

func TestLimits(t *testing.T) { romtest.Transcripts(t, best.ROM(), "testdata/limits/*.txt") }

func TestExamples(t *testing.T) { romtest.Examples(t, best.ROM(), "DRAW IMAGE") }

func TestHostileArguments(t *testing.T) { romtest.Hostile(t, best.ROM()) }

func FuzzBest(f *testing.F) { romtest.Fuzz(f, best.ROM(), transcripts) }

// original has every built-in of BestBASIC 1.6: a first word, and the second ones that it takes.
const original = `
: CLS INPUT PRINT DELAY END STOP NOW TODAY WEEKDAY ERROR HSV2RGB RGB2HSV 2PI PI PI2 CR$ LF$ TAB$
: ABS ACOS ASIN ATAN ATAN2 ATN BITAND BITNOT BITOR BITXOR CEIL COMPLEX COS EXP FLOOR IMAG INT LOG LOG10
: MAX MIN MOD RANDOMIZE REAL RND RNDI ROUND SGN SIN SQR SQRT TAN
MATH: ARG EVEN FFT IFFT ODD
STR: BYTES CAPS CHAR GUID HEIGHT LEFT LEN LOW MID NUM POS POSR REP RIGHT RPL SIZE SPLIT TEXT WIDTH
DRAW: AT AUTO CIRC CLEAR COLOR FCIRC FONT FRECT IMAGE LINE MANUAL PIXEL POINT RECT SIZE TEXT TO UPDATE
SCR: CENTER HEIGHT SCALE SHOW SIZE WIDTH
DIR: CREATE DELETE DIRS EXISTS FILES RENAME RUN
FILE: BYTES DELETE EXISTS POS READ RENAME SIZE TEXT TRUNC WRITE
INBUTT: BCOLOR BORDER DELETE DISABLE ENABLE FCOLOR FONT HIDE HIT INDEX POS SET SHOW SIZE TEXT
INEDIT: CHANGED DELETE DISABLE ENABLE HIDE INDEX LOCK POS SELECT SET SHOW TEXT UNLOCK WIDTH
INSIGN: ALIGN BCOLOR DELETE FCOLOR FONT HIDE INDEX POS SET SHOW SIZE TEXT
TOUCH: HIT POS
OPTION: BASE TAB
SORT: DOWN UP
TIMER: GET SET
CON: SHOW
CPU: RELAX
LABEL: EXISTS
SIZE: OF
TYPE: OF`

// Each must have an example that uses it, which TestExamples runs, and that compiles with the words joined.
func TestEveryBuiltinOfTheOriginal(t *testing.T) {
	topics := best.ROM().Topics()
	for line := range strings.Lines(strings.TrimSpace(original)) {
		first, seconds, _ := strings.Cut(line, ":")
		for second := range strings.FieldsSeq(seconds) {
			name := strings.TrimSpace(first + " " + second)
			i := slices.IndexFunc(topics, func(topic rom.Topic) bool { return topic.Name == name })
			if i < 0 || !strings.Contains(topics[i].Example, name) {
				t.Errorf("%s is missing, or its example does not use it", name)
				continue
			}
			joined := strings.ReplaceAll(topics[i].Example, name, first+second)
			if faults := best.ROM().Check(source.NewFile(name, joined+"\n"), nil); len(faults) > 0 {
				t.Error(faults[0].Report())
			}
		}
	}
}

func TestNestingIsBounded(t *testing.T) {
	const depth = 100_000
	for _, shape := range []struct{ start, repeated string }{
		{"PRINT ", "("}, {"PRINT ", "-"}, {"PRINT ", "NOT "}, {"PRINT ", "SIN "}, {"PRINT ", "a("}, {"PRINT ", "1+"},
		{"", "IF 1 THEN "}, {"", "IF 1 THEN a = 1 ELSE "}, {"", "DO\n"}, {"", "IF 1\n"},
	} {
		program := shape.start + strings.Repeat(shape.repeated, depth) + "1\n"
		if got := romtest.Run(t, best.ROM(), program, romtest.Setup{}); got.Err == nil || got.Err.Cause != source.TooLarge {
			t.Errorf("%q repeated gives %v", shape.repeated, got.Err)
		}
	}
}

func TestTypedLinesSeeTheProgram(t *testing.T) {
	var output strings.Builder
	m := machine.New(machine.Config{Transcript: &output})
	process, err := best.ROM().Start(m, source.NewFile("main.bas", "DEF twice(x) = 2 * x\nn = 4\nEND\nlater: PRINT \"later\"\nDEF open\nEND DEF\n"))
	if err != nil {
		t.Fatal(err)
	}
	m.Load(process)
	m.Step(nil)
	for _, line := range []string{"DEF plus(a, b) = a + b", "PRINT twice plus n 1", "FOR i = 1 TO 2: n += 1i: NEXT: PRINT SIN(n - n); n", "GOTO later"} {
		if err := process.Immediate(line); err != nil {
			t.Fatal(err)
		}
		m.Load(process)
		m.Step(nil)
	}
	if want := " 10 \n 0  4+2i \nlater\n"; output.String() != want {
		t.Errorf("got %q, want %q", output.String(), want)
	}
	if err := process.Immediate("LSIT"); err == nil || source.Place(err, source.Pos{}).Word != "LSIT" {
		t.Errorf("a lone unknown word gives %v", err)
	}
}

func TestScan(t *testing.T) {
	kinds := map[rom.TokenKind]string{
		rom.Name: "name", rom.Keyword: "keyword", rom.Builtin: "builtin", rom.Number: "number", rom.String: "string",
		rom.Remark: "remark", rom.Operator: "operator", rom.LineNumber: "line", rom.LineRef: "ref",
	}
	var got []string
	state := 0
	for _, line := range []string{`10 IF STR LEN("a") THEN 20 ELSE GO TO 30: x = 2i [a`, `b] ON x GOSUB 1 2 ' c`, `REM it's`} {
		var tokens []rom.Token
		tokens, state = best.ROM().Scan(line, state)
		for _, token := range tokens {
			if token.Kind != rom.Operator {
				got = append(got, kinds[token.Kind]+" "+line[token.Start:token.End])
			}
		}
	}
	want := []string{
		"line 10", "keyword IF", "builtin STR LEN", `string "a"`, "keyword THEN", "ref 20", "keyword ELSE", "keyword GO TO", "ref 30",
		"name x", "number 2i", "remark [a", "remark b]", "keyword ON", "name x", "keyword GOSUB", "ref 1", "ref 2", "remark ' c",
		"keyword REM", "remark it's",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// The timer reads the cycle count, so this shows that a snapshot changes no cost either.
func TestRepeats(t *testing.T) {
	romtest.Repeatable(t, best.ROM(), `{lib.bas}
DIM list(), keys(): u = STR REP("née ", 500): z = 1+2i
OPTION BASE 1: OPTION TAB 5: RANDOMIZE: TIMER SET: DRAW MANUAL: DRAW FONT "mono", 30
INEDIT SET 1, "", 9, 9, 200: INEDIT SELECT 1: INBUTT SET 1, "Go", 9, 99, 80, 40
FOR i = 1 TO 6
  READ n: list + count(n): keys(STR GUID) = RND: z *= z / ABS z: u += "é"
  FILE WRITE "log", u: DRAW TO i * 50, STR LEN(u) / 9: DRAW TEXT TIMER GET * 1E6, 300, 30 * i: DRAW UPDATE
NEXT
FILE POS "log", 1: FILE BYTES: DELAY 0.03: n = STR NUM "x": INPUT a, b
PRINT list(6), keys(1), z, ERROR, FILE READ("log", 1), INEDIT TEXT 1, INBUTT HIT 1, a, b, TIMER GET
DATA 1 2 3 4 5 6
`, romtest.Setup{
		Input: "1\n2\n", Script: "2 text hi\n3 touch 0 down 20 110\n5 touch 0 up\n",
		Files: map[string]string{"lib.bas": "DEF count(n)\ntotal += n\nRETURN total\nEND DEF\n"},
	})
}

func TestWorkThatGrowsCostsMore(t *testing.T) {
	cycles := func(program string) int64 { return romtest.Run(t, best.ROM(), program+"\n", romtest.Setup{}).Cycles }
	for _, test := range []struct {
		setup, work string
		least       int64
	}{
		{`u = STR REP("é", 5000)`, "n = STR LEN u", 10_000},
		{`DIR CREATE "d": FOR i = 1 TO 50: FILE WRITE "d/" + STR TEXT(i), 1: NEXT`, `DIR DELETE "d"`, 50 * 700},
	} {
		if got := cycles(test.setup+"\n"+test.work) - cycles(test.setup); got < test.least {
			t.Errorf("%s costs %d cycles, want at least %d", test.work, got, test.least)
		}
	}
}

func TestConfined(t *testing.T) {
	programs := []string{`{@/lib.bas}`, `PRINT FILE READ "@/a.txt"`, `DRAW IMAGE "@/a.png", 0, 0: PRINT "reached"`}
	for _, test := range []string{`FILE SIZE("@/a.txt")`, `FILE EXISTS("@/a.txt")`, `SIZE OF(DIR FILES "@")`} {
		programs = append(programs, "IF "+test+` THEN PRINT "reached"`)
	}
	for _, change := range []string{`FILE WRITE "@/a.txt", 1`, `FILE TRUNC "@/a.txt", 0`, `FILE RENAME "@/a.txt", "mine"`, `DIR CREATE "@/new"`} {
		programs = append(programs, `had = FILE EXISTS "@/a.txt": `+change+`: IF had AND NOT ERROR THEN PRINT "reached"`)
	}
	for _, deletion := range []string{`FILE DELETE "@/a.txt"`, `DIR DELETE "@"`} {
		programs = append(programs, `had = FILE EXISTS "@/a.txt": `+deletion+`: IF had > FILE EXISTS("@/a.txt") THEN PRINT "reached"`)
	}
	romtest.Confined(t, best.ROM(), `PRINT "reached"`, programs...)
}
