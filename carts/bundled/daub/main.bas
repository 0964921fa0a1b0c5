[ DAUB: a paint box for as many fingers as you have.
  A point is a complex number, measured from the middle of the paper,
  so the kaleidoscope only has to multiply. ]

middle = 480+292i
DIM inks(7, 2), last(9), held(9), marks(), undos(), blank()
DIM brushes() = "Pen" "Neon" "Spray"
DIM widths() = 3 8 20 44
DIM folds() = 1 2 6 12
ink brush width fold = 7 1 1 0

FOR k = 0 TO 7
  READ inks(k, 0), inks(k, 1), inks(k, 2)
  INBUTT SET k, "", 8 + 42 * k, 592, 38, 40
  INBUTT BCOLOR k, inks(k, 0), inks(k, 1), inks(k, 2)
NEXT
DATA 1 1 1, 1 .3 .3, 1 .65 .1, 1 .95 .3, .3 .9 .4, .25 .7 1, .06 .06 .12, .6 .3 .9
INBUTT TEXT 7, "~"                       ' the last ink is every colour in turn
FOR k = 8 TO 12: INBUTT SET k, "", 352 + 122 * (k - 8), 592, 116, 40: NEXT
INBUTT TEXT 11, "Undo": INBUTT TEXT 12, "Clear"
INEDIT SET 0, "my picture", 620, 8, 180
INBUTT SET 13, "Save", 808, 8, 68, 32: INBUTT SET 14, "Load", 884, 8, 68, 32
INSIGN SET 0, "Paint with your fingers or the mouse", 12, 8, 590, 32
INSIGN FCOLOR 0, .7, .7, .85
show: repaint

DO
  FOR k = 0 TO 14
    IF INBUTT HIT k THEN press k
  NEXT
  fingers = 0
  FOR n = 0 TO 9
    IF TOUCH HIT n
      here = COMPLEX(TOUCH POS|2(n)) - middle
      IF NOT painting THEN undos + SIZE OF marks
      IF NOT held(n) THEN last(n) = here
      IF here <> last(n) OR NOT held(n) THEN stroke last(n), here, n
      last(n) painting = here 1
      fingers += 1
    END IF
    held(n) = TOUCH HIT n
  NEXT
  painting = fingers > 0
  DRAW UPDATE
REDO

DEF stroke from, to, finger              ' remembers a mark, and makes it
  r g b = .inks(.ink, 0), .inks(.ink, 1), .inks(.ink, 2)
  IF .ink = 7 THEN r g b = HSV2RGB|3(FRAMES / 200 + finger / 3, .75, 1)
  at = SIZE OF .marks
  .marks + from, to, r, g, b, .brush, .widths(.width), .folds(.fold)
  paint at
END DEF

DEF paint at
  from to r g b = .marks(at), .marks(at + 1), .marks(at + 2), .marks(at + 3), .marks(at + 4)
  brush width folds = .marks(at + 5), .marks(at + 6), .marks(at + 7)
  turn = EXP(2PI * 1i / folds)
  RANDOMIZE at                           ' so that spray lands in the same place after Undo
  FOR copy = 1 TO folds
    IF brush = 0
      segment from, to, width, r, g, b, 1
    ELSE IF brush = 1
      segment from, to, width * 3 + 6, r, g, b, .08
      segment from, to, width / 2 + 1, r, g, b, 1
    ELSE
      FOR drop = 1 TO 6 + width
        spot = from + (to - from) * RND + (width + 8) * RND * EXP(2PI * 1i * RND)
        segment spot, spot, 2, r, g, b, .7
      NEXT
    END IF
    from to = from * turn, to * turn
  NEXT
END DEF

DEF xy(z) = REAL(z + middle), IMAG(z + middle)

DEF segment from, to, width, r, g, b, alpha
  DRAW SIZE width: DRAW COLOR r, g, b, alpha
  DRAW LINE xy|2(from), xy|2(to)
END DEF

DEF repaint
  DRAW MANUAL: DRAW CLEAR .06, .06, .12
  FOR at = 0 TO SIZE OF(.marks) - 8 STEP 8: paint at: NEXT
  DRAW AUTO
END DEF

DEF press k
  TONE 330 + 40 * k, .05, .3
  file = INEDIT TEXT(0) + ".daub"
  IF k < 8 THEN .ink = k
  IF k = 8 THEN .brush = MOD(.brush + 1, 3)
  IF k = 9 THEN .width = MOD(.width + 1, 4)
  IF k = 10 THEN .fold = MOD(.fold + 1, 4)
  IF k = 11 THEN undo
  IF k = 12 THEN replace .blank
  IF k = 13 THEN save file
  IF k = 14 THEN load file
  show
END DEF

DEF show
  FOR k = 0 TO 7: INBUTT BORDER k, 1 + 3 * (k = .ink), .55 + .45 * (k = .ink), .6, .7: NEXT
  INBUTT TEXT 8, .brushes(.brush)
  INBUTT TEXT 9, "Size " + STR TEXT .widths(.width)
  INBUTT TEXT 10, "Copies " + STR TEXT .folds(.fold)
END DEF

DEF undo                                 ' a number is where a stroke began; a list is a whole picture
  top = SIZE OF(.undos) - 1
  IF top < 0 THEN RETURN
  IF TYPE OF(.undos(top)) = 1 THEN .marks / .undos(top) ELSE .marks = .undos(top)
  .undos - top
  repaint
END DEF

DEF replace picture
  .undos + .marks
  .marks = picture
  repaint
END DEF

DEF save file
  FILE DELETE file: FILE WRITE file, "daub"
  FOR at = 0 TO SIZE OF(.marks) - 1: FILE WRITE file, " " + STR TEXT .marks(at): NEXT
  IF ERROR THEN INSIGN TEXT 0, "Cannot save " + file ELSE INSIGN TEXT 0, "Saved " + file
END DEF

DEF load file
  FILE POS file, 0
  picture = STR SPLIT(FILE READ(file), " ")
  IF ERROR THEN INSIGN TEXT 0, "There is no " + file ELSE INSIGN TEXT 0, "Loaded " + file
  IF ERROR THEN RETURN
  picture - 0
  FOR at = 0 TO SIZE OF(picture) - 1: picture(at) = STR NUM picture(at): NEXT
  replace picture
END DEF
