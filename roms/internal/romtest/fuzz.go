package romtest

import (
	"slices"
	"strings"
	"testing"

	"basalt/basic/source"
	"basalt/internal/textfile"
	"basalt/machine"
	"basalt/roms/rom"
)

// Fuzz feeds the scanner and the parser, with the compiler and a short run
// behind them. It starts from the ROM's examples and the transcripts that a
// pattern matches. A program with one of the slowWords, given in lower case, waits
// for the host as long as the host takes, so two runs of it are not compared.
func Fuzz(f *testing.F, r *rom.ROM, pattern string, slowWords ...string) {
	for _, topic := range r.Topics() {
		f.Add(topic.Example)
	}
	for _, c := range readTranscripts(f, pattern) {
		f.Add(c.program)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		program, err := textfile.Decode([]byte(raw))
		if err != nil {
			t.Skip()
		}
		checkScan(t, r, program)
		for _, fault := range r.Check(r.NewFile("main", program), nil) {
			if fault.Cause == source.Internal || !fault.Pos.Known() {
				t.Fatal(fault.Report())
			}
		}
		// The retro clock bounds the statements, and so the time that an input can take.
		setup := Setup{Input: "1\nx\n", Frames: 40, Config: machine.Config{Clock: machine.Retro}}
		result, folded := Run(t, r, program, setup), strings.ToLower(program)
		if !slices.ContainsFunc(slowWords, func(word string) bool { return strings.Contains(folded, word) }) {
			SameUnoptimised(t, r, program, setup, result)
		}
	})
}

func checkScan(t *testing.T, r *rom.ROM, program string) {
	state := 0
	for line := range strings.SplitSeq(program, "\n") {
		var tokens []rom.Token
		tokens, state = r.Scan(line, state)
		end := 0
		for _, token := range tokens {
			if token.Start < end || token.End < token.Start || token.End > len(line) {
				t.Fatalf("the tokens of %q overlap or overrun: %v", line, tokens)
			}
			end = token.End
		}
	}
}
