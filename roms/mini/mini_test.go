package mini

import (
	"testing"

	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

func TestMini(t *testing.T)    { romtest.Transcripts(t, ROM(), "testdata/mini/*.txt") }
func TestClassic(t *testing.T) { romtest.Transcripts(t, Classic(), "testdata/classic/*.txt") }

func TestMiniExamples(t *testing.T)    { romtest.Examples(t, ROM(), "IMAGE") }
func TestClassicExamples(t *testing.T) { romtest.Examples(t, Classic(), "IMAGE") }

func TestMiniHostile(t *testing.T)    { romtest.Hostile(t, ROM()) }
func TestClassicHostile(t *testing.T) { romtest.Hostile(t, Classic()) }

func FuzzMini(f *testing.F)    { romtest.Fuzz(f, ROM(), "testdata/mini/*.txt") }
func FuzzClassic(f *testing.F) { romtest.Fuzz(f, Classic(), "testdata/classic/*.txt") }

func TestLimits(t *testing.T) {
	for _, r := range []*rom.ROM{ROM(), Classic()} {
		t.Run(r.Name, func(t *testing.T) { romtest.Transcripts(t, r, "testdata/limits.txt") })
	}
}

func TestMiniRepeats(t *testing.T) {
	romtest.Repeatable(t, ROM(), `
10 DEF FNA(X) = X * RND(1) : OPEN 1, "w+", "notes" : DIM F(1) : F(0) = 300 : F(1) = 900 : SOUND F(), 0.2
20 FOR I = 1 TO 3 : READ N : GOSUB 90 : NEXT : DATA 40, 50, 60
30 CLOSE 1 : OPEN 1, "notes" : GET# 1, C$ : VSYNC : INPUT# 1, A$ : WAIT 0.05
40 INPUT "Two"; A, B$ : GET K : PRINT C$; A$; A; B$; K; TIME(1) : END
90 PRINT# 1, TAB(I); FNA(N); : COLOR I : PEN I : VSYNC : LINE TO N, FNA(99) : IMAGE "flag.png", N, N : RETURN
`, romtest.Setup{Input: "1\ntwo\nk\n", Files: map[string]string{"flag.png": flag(t)}})
}

func TestClassicRepeats(t *testing.T) {
	romtest.Repeatable(t, Classic(), `
10 ON ERROR GOTO 90 : RANDOMIZE : SCREEN 1 : OPEN "O", 1, "D" : WRITE #1, "A", 2 : CLOSE : OPEN "I", 1, "D"
20 INPUT #1, A$ : PLAY "T255 L32 O3 C D E" : DRAW "S8 TA30 R9" : VSYNC : DRAW "R9" : COLOR 1, 0 : INPUT #1, B
30 WHILE I < 2 : I = I + RND : ERROR 9 : LINE -STEP(RND(0) * 9, 5) : PLAY "G" : WEND
40 PRINT A$; B; INPUT$(2); TIME$ : END
90 VSYNC : PRINT ERR; ERL : RESUME NEXT
`, romtest.Setup{Script: "3 text a\n25 text b\n"})
}

func TestConfined(t *testing.T) {
	both := []string{
		`10 OPEN 1, "r", "@/a.txt" : INPUT# 1, A$ : PRINT A$`,
		`10 OPEN 1, "a", "@/new" : PRINT# 1, "x" : CLOSE 1 : PRINT "reached"`,
		`10 IMAGE "@/a.png", 0, 0 : PRINT "reached"`,
	}
	romtest.Confined(t, ROM(), "", both...)
	romtest.Confined(t, Classic(), "", append(both,
		`10 KILL "@/a.txt" : PRINT "reached"`,
		`10 NAME "@/a.txt" AS "mine" : PRINT "reached"`,
		`10 OPEN "O", 1, "x" : CLOSE : NAME "x" AS "@/new" : PRINT "reached"`)...)
}
