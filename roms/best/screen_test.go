package best_test

import (
	"bytes"
	"testing"

	"basalt/internal/golden"
	"basalt/roms/best"
	"basalt/roms/internal/romtest"
	"basalt/video/gfx"
)

// play runs a program, checks what it prints, and returns the screen's picture.
func play(t *testing.T, program string, setup romtest.Setup, want string) *gfx.Canvas {
	t.Helper()
	got := romtest.Run(t, best.ROM(), program+"\n", setup)
	if got.Err != nil {
		t.Fatal(got.Err.Report())
	}
	if got.Output != want {
		t.Errorf("printed %q, want %q", got.Output, want)
	}
	return got.Machine.Screen.Compose()
}

func TestDrawing(t *testing.T) {
	const red, blue = 0xFFFF0000, 0xFF0000FF
	tile, err := gfx.NewImage(2, 2, []gfx.Color{red, gfx.White, gfx.White, blue})
	var file bytes.Buffer
	if err == nil {
		_, err = gfx.Encode(&file, tile, gfx.PNG)
	}
	if err != nil {
		t.Fatal(err)
	}
	golden.Picture(t, "drawing", play(t, `PRINT "hidden"
SCR SIZE 480, 320
DRAW CLEAR 0, .1, .2
DRAW RECT 100, 70, 20, 20: DRAW FRECT 120, 20, 200, 70
DRAW SIZE 5: DRAW COLOR 1, .6, 0
DRAW CIRC 250, 45, 25: DRAW FCIRC 340, 45, 45, 20: DRAW POINT 420, 45
DRAW LINE 20, 130, 60, 90: DRAW TO 100, 130: DRAW AT 120, 130: DRAW TO 160, 90
DRAW PIXEL 180, 130, 220, 90: DRAW PIXEL 230, 110
DRAW COLOR 0, 1, 0, .5: DRAW FCIRC 200, 60, 25
DRAW IMAGE "tile.png", 260, 90, 20: DRAW IMAGE "tile.png", 320, 90, 50, 10
DRAW COLOR 1, 1, 1: DRAW SIZE 1
DRAW TEXT "Uphill", 20, 280, PI / 4
DRAW FONT "Courier Bold", 32: DRAW TEXT 1.5, 120, 250
DRAW FONT "Arial": DRAW FONT 48: DRAW TEXT "Boxed", 260, 200
DRAW RECT 260, 200, 260 + STR WIDTH("Boxed"), 200 + STR HEIGHT("Boxed")
PRINT SCR CENTER|2; SCR WIDTH; SCR HEIGHT; SCR SCALE`,
		romtest.Setup{Files: map[string]string{"tile.png": file.String()}}, "hidden\n 240  160  480  320  1 \n"))
}

func TestWhatIsOnShow(t *testing.T) {
	const red, green = 0xFFFF0000, 0xFF00FF00
	for program, want := range map[string]gfx.Color{
		"DRAW MANUAL: DRAW CLEAR 0 1 0":              red,
		"DRAW MANUAL: DRAW CLEAR 0 1 0: DRAW UPDATE": green,
		"DRAW MANUAL: DRAW CLEAR 0 1 0: DRAW AUTO":   green,
		"CON SHOW: DRAW CLEAR 0 1 0":                 gfx.Black,
		"CON SHOW: DRAW CLEAR 0 1 0: SCR SHOW":       green,
	} {
		if got := play(t, "DRAW CLEAR 1 0 0\n"+program, romtest.Setup{}, "").At(480, 320); got != want {
			t.Errorf("%s shows %v, want %v", program, got, want)
		}
	}
	if got := play(t, "DRAW CLEAR 1 0 0: INPUT a", romtest.Setup{}, "? ").At(480, 320); got != gfx.Black {
		t.Errorf("INPUT waits behind %v", got)
	}
	if got := play(t, "DRAW CLEAR 1 0 0: INPUT a", romtest.Setup{Input: "1\n"}, "? 1\n").At(480, 320); got != red {
		t.Errorf("after INPUT the screen shows %v", got)
	}
}

func TestTouchesAndKeysDriveWidgets(t *testing.T) {
	golden.Picture(t, "widgets", play(t, `DRAW CLEAR .1, .1, .15
INBUTT SET 0, "Tapped", 40, 40, 160, 50
INBUTT SET 1, "Held", 220, 40, 160, 50
INBUTT SET 2, "Disabled", 400, 40, 160, 50: INBUTT DISABLE 2
INBUTT TEXT -1, "Fitted": INBUTT POS -1, 580, 40: INBUTT FONT -1, "bold", 30
INBUTT FCOLOR -1, 0, 0, 0: INBUTT BCOLOR -1, 1, .8, 0: INBUTT BORDER -1, 4, 1, 0, 0
INBUTT SET 3, "Hidden", 760, 40, 160, 50: INBUTT HIDE 3
INEDIT SET 0, "old", 40, 130, 340
INEDIT SET 1, "Locked", 400, 130, 160: INEDIT LOCK 1
INEDIT SET 2, "Disabled", 580, 130, 160: INEDIT DISABLE 2
FOR k = 1 TO 3
  INSIGN SET k, k, 40, 160 + 50 * k, 340, 40: INSIGN ALIGN k, k: INSIGN BCOLOR k, 0, .3, .3
NEXT
INSIGN TEXT 0, "Deleted": INSIGN DELETE 0
PRINT INBUTT INDEX; INEDIT INDEX; INSIGN INDEX
INEDIT SELECT 0
DO IF FRAMES < 60
  FOR k = 0 TO 3
    IF INBUTT HIT k THEN PRINT "button"; k
    IF INEDIT CHANGED k THEN PRINT "field"; k; INEDIT TEXT k
  NEXT
  IF FRAMES = 55 THEN INEDIT SELECT 0
  CPU RELAX
REDO`, romtest.Setup{Script: `5 text Ada
6 key press backspace
7 paste "ele"
8 key press enter
10 touch 0 down 100 60
10 touch 0 up
15 touch 0 down 450 60
16 touch 0 up
20 touch 0 down 800 60
21 touch 0 up
25 touch 0 down 450 145
26 touch 0 up
27 text zzz
50 touch 1 down 300 60
`}, " 4  3  0 \nfield 0 Adele\nbutton 0 \n"))
}

func TestTwoFingersDraw(t *testing.T) {
	golden.Picture(t, "fingers", play(t, `SCR SIZE 480, 320
DRAW SIZE 6
DO IF FRAMES < 30
  FOR n = 0 TO 2
    IF TOUCH HIT n
      x y = TOUCH POS|2 n
      IF NOT down(n) THEN PRINT n; x; y
      IF NOT down(n) THEN lastX(n) lastY(n) = x y
      DRAW COLOR n = 0, n = 1, 1
      DRAW LINE lastX(n), lastY(n), x, y
      lastX(n) lastY(n) = x y
    END IF
    down(n) = TOUCH HIT n
  NEXT
  DRAW UPDATE
REDO`, romtest.Setup{Script: `2 touch 0 down 400 100
4 touch 1 down 560 100
6 touch 0 move 200 300
6 touch 1 move 760 300
8 touch 0 move 400 500
9 touch 0 up
10 touch 1 move 560 500
12 touch 1 up
20 touch 2 down 480 300
20 touch 2 up
`}, " 0  200  50 \n 1  280  50 \n 2  240  150 \n"))
}
