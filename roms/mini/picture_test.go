package mini

import (
	"bytes"
	"testing"

	"basalt/internal/golden"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

func run(t *testing.T, r *rom.ROM, program string, setup romtest.Setup) romtest.Result {
	t.Helper()
	result := romtest.Run(t, r, program, setup)
	if result.Err != nil {
		t.Fatal(result.Err.Report())
	}
	return result
}

// flag returns a PNG file of 40 by 20 pixels: blue, with a red quarter at its top left.
func flag(t *testing.T) string {
	canvas, _ := gfx.NewCanvas(40, 20)
	canvas.Clear(gfx.RGB(0, 0, 255))
	canvas.Rect(0, 0, 19, 9, gfx.Pen{Color: gfx.RGB(255, 0, 0), Fill: true})
	var file bytes.Buffer
	if _, err := gfx.Encode(&file, canvas, gfx.PNG); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestDrawing(t *testing.T) {
	result := run(t, ROM(), `
10 FOR C = 0 TO 15 : COLOR C : FILL ON : RECT C * 60, 0 TO C * 60 + 59, 39 : NEXT
20 COLOR 7 : FILL OFF : PEN 5 : RECT 40, 80 TO 200, 200 : ELLIPSE TO 360, 320 : LINE TO 40, 400
30 DIM X(4), Y(4) : FOR I = 0 TO 4 : X(I) = 520 + 110 * SIN(I * 0.8 * PI) : Y(I) = 200 + 110 * COS(I * 0.8 * PI) : NEXT
40 COLOR 4 : FILL ON : POLY X(), Y() : COLOR 1 : PEN 14 : PLOT X(), Y()
50 COLOR "#0088FF80" : ELLIPSE 500, 100 TO 700, 220
60 IMAGE "flag.png", 760, 100 : IMAGE "flag.png" TO 920, 200 : IMAGE "flag.png", 920, 340 TO 760, 240
70 COLOR 5 : PRINT "top left"; TAB(60, 1); "top right" : VTAB 6 : HTAB 10 : COLOR 10 : PRINT CHR$(17); " row 6, column 10"
`, romtest.Setup{Files: map[string]string{"flag.png": flag(t)}})
	golden.Picture(t, "drawing", result.Machine.Screen.Compose())
}

func TestClassicScreen(t *testing.T) {
	result := run(t, Classic(), `
10 PRINT STRING$(80, "=") : PRINT 1, 2, 3, 4, 5, 6
20 LOCATE 25, 71 : COLOR 14, 1 : PRINT "LAST CELLS";
30 LINE 0, 0 TO 959, 500
`, romtest.Setup{})
	golden.Picture(t, "classic", result.Machine.Screen.Compose())
}

func TestSoundPitch(t *testing.T) {
	for statement, hertz := range map[string]int{`PLAY "MB O2 A1"`: 440, `PLAY "MB N46"`: 880, "SOUND": 440, "SOUND -81, 1, 1, 0": 880, "SOUND 1200, 1, 0.5, 3": 1200} {
		m := run(t, Classic(), "10 "+statement+"\n", romtest.Setup{}).Machine
		const frames = 20
		rises, last := 0, int16(0)
		for range frames {
			m.Step(nil)
			for _, sample := range m.Sound() {
				if last < 0 && sample >= 0 {
					rises++
				}
				last = sample
			}
		}
		if got := rises * 60 / frames; got < hertz-6 || got > hertz+6 {
			t.Errorf("%s plays at %d Hz, want %d", statement, got, hertz)
		}
	}
}

func TestPCScreen(t *testing.T) {
	result := run(t, Classic(), `
10 SCREEN 1 : COLOR 1, 0 : LINE (0, 0)-(319, 199), 3, B : LOCATE 2, 3 : PRINT "FORTY COLUMNS"
20 CIRCLE (80, 100), 50, 3, -0.6, -5.7 : PAINT (60, 100), 3 : CIRCLE (85, 75), 6, 0
30 CIRCLE (160, 100), 30, 2, , , 2 : LINE (20, 170)-STEP(100, 15), 1, BF
40 DRAW "C2 BM220,140 U40 E30 F30 D40 L60 BE5 P1,2"
50 FOR X = 140 TO 310 STEP 2 : PSET (X, 175 + 10 * SIN(X / 8)) : NEXT
`, romtest.Setup{})
	golden.Picture(t, "pc", result.Machine.Screen.Compose())
}
