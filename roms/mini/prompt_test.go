package mini

import (
	"strings"
	"testing"

	"basalt/machine"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

// kinds returns a line with each character replaced by a letter for its kind of token.
func kinds(r *rom.ROM, line string) string {
	picture := []byte(strings.Repeat(" ", len(line)))
	tokens, _ := r.Scan(line, 0)
	for _, token := range tokens {
		for i := token.Start; i < token.End; i++ {
			picture[i] = "nkb9sro#>"[token.Kind]
		}
	}
	return string(picture)
}

func TestScan(t *testing.T) {
	for _, test := range [][2]string{
		{
			`10 IF A > 5 THEN 20 ELSE PRINT LEN("30") : REM 40`,
			`## kk n o 9 kkkk >> kkkk kkkkk bbbosssso o kkk rr`,
		}, {
			`10 ONXGOSUB20,30:RESTORE40:IFA=BTHEN50`,
			`## kknkkkkk>>o>>okkkkkkk>>okknonkkkk>>`,
		}, {
			`10 IFA=BTHEN50`,
			`## kknonkkkk>>`,
		}, {
			`10 DATA GOTO 5, 6`,
			`## kkkk sssssso 9`,
		}, {
			`10 X = (1 : GOTO 20, 30 : Y = 4`,
			`## n o o9 o kkkk >>o >> o n o 9`,
		},
	} {
		if got := kinds(ROM(), test[0]); got != test[1] {
			t.Errorf("\n     %s\ngot  %s\nwant %s", test[0], got, test[1])
		}
	}
}

func TestScanFindsTheLinesOfTraps(t *testing.T) {
	const line, want = `10 ON ERROR GOTO 20: ON ERROR GOTO 0: RESUME 30: RETURN 40`, `## kk kkkkk kkkk >>o kk kkkkk kkkk 9o kkkkkk >>o kkkkkk >>`
	if got := kinds(Classic(), line); got != want {
		t.Errorf("\n     %s\ngot  %s\nwant %s", line, got, want)
	}
}

func TestCheckFindsEveryFault(t *testing.T) {
	program := "10 END\n20 PRINT (\n30 GOTO\n40 PRINT HEX$(1)\n"
	if faults := ROM().Check(ROM().NewFile("x", program), nil); len(faults) != 3 {
		t.Errorf("got %v, want three faults", faults)
	}
	if fault := Classic().CheckLine("10 WHILE X < LONG(1)"); fault != nil {
		t.Errorf("a line on its own has the fault %v", fault)
	}
}

func TestDeepLinesAreRefused(t *testing.T) {
	for _, part := range []string{"(", "-", "1+", "IF 1 THEN ", "IF1THEN", "A("} {
		line := "10 X=" + strings.Repeat(part, 100_000)
		if strings.HasPrefix(part, "IF") {
			line = "10 " + line[5:]
		}
		if fault := ROM().CheckLine(line); fault == nil || !strings.Contains(fault.Message, "limit") {
			t.Errorf("%s...: got %v, want the limit named", part, fault)
		}
	}
}

func TestTypedLinesSeeTheProgram(t *testing.T) {
	result := run(t, Classic(), "10 DEF FNA(X) = X + N : N = 2 : BREAK\n20 PRINT \"on\"; N\n", romtest.Setup{})
	m, process := result.Machine, result.Process
	finish := func() {
		for m.Load(process); m.Step(nil) != machine.Finished; {
		}
	}
	for _, line := range []string{"PRINT FNA(1)", "WHILE N < 5 : N = N + 1 : WEND", "WHILE N < 9 : N = N + 2 : WEND"} {
		if err := process.Immediate(line); err != nil {
			t.Fatal(err)
		}
		finish()
	}
	process.Continue()
	finish()
	if got := m.Screen.Text.String(); strings.TrimSpace(got) != "3\non 9" {
		t.Errorf("the screen shows %q", got)
	}
}
