[ FATHOM: square a complex number and add c, again and again.
  The colour of a point says how soon it flies off. Black ones never do. ]

DIM sights() = -.65, 3.4, -1.7645, .09, -.7453+.1127i, .009, -.1011+.9563i, .04, .2826+.0109i, .006
DIM names() = "Out" "Julia" "Tour"
DIM was()
FOR k = 0 TO 2: INBUTT SET k, names(k), 8 + 96 * k, 596, 90, 36: NEXT
INSIGN SET 0, "", 300, 600, 652, 28: INSIGN SET 1, "", 8, 8, 944, 28
INSIGN TEXT 1, "Tap or Z: deeper    Right click or X: out    Drag or arrows: move    J: Julia set    T: tour"
FOR k = 0 TO 1: INSIGN BCOLOR k, 0, 0, 0, .6: INSIGN FONT k, 16: INSIGN ALIGN k, 3: NEXT
visit 0

DO                                       ' big blocks first, then ever finer ones between them
  steer
  IF moved AND block < 32
    block x y moved = 32 0 0 0
    depth = 70 + 35 * MAX(0, LOG(3.4 / span)) ^ 1.2
    INSIGN TEXT 0, STR TEXT(centre, ".00000000") + "     x " + STR TEXT(3.4 / span, ".0")
  END IF
  frame = FRAMES
  DO IF block >= 1 AND FRAMES = frame
    IF block = 32 OR BITAND(BITOR(x, y), block)
      shade place(COMPLEX(x, y))
      DRAW FRECT x, y, x + block - 1, y + block - 1
    END IF
    x += block
    IF x = 960 THEN x y = 0, y + block
    IF y = 640 THEN block y = block / 2, 0
  REDO
  IF block < 1 THEN CPU RELAX
REDO

DEF place(pixel) = centre + COMPLEX(REAL(pixel) - 480, 320 - IMAG(pixel)) * span / 960

DEF shade z
  IF .julia THEN c = .seed ELSE c = z
  inside = NOT .julia AND (ABS(c + 1) < .25 OR ABS(c - .25) < (1 - COS(MATH ARG(c - .25))) / 2)
  FOR n = 1 TO .depth * NOT inside
    z = z * z + c
    IF ABS(z) > 16
      t = SQR(n + 3 - LOG(LOG(ABS z)) / LOG(2)) * .7 + 2.2
      DRAW COLOR .5 + COS(t) / 2, .5 + COS(t + .6) / 2, .5 + COS(t + 1.2) / 2
      RETURN
    END IF
  NEXT
  DRAW COLOR 0, 0, 0
END DEF

DEF steer
  across = KEYDOWN("right") - KEYDOWN("left") + (KEYDOWN("up") - KEYDOWN("down")) * 1i
  IF across THEN look .centre + across * .span / 60, .span
  IF pressed "z" THEN zoom .centre, 1 / 2.5
  IF pressed("x") OR INBUTT HIT(0) THEN zoom .centre, 2.5
  IF pressed("j") OR INBUTT HIT(1) THEN flip
  IF pressed("t") OR INBUTT HIT(2) THEN visit MOD(.sight + 2, SIZE OF .sights)

  a b = COMPLEX(TOUCH POS|2(0)), COMPLEX(TOUCH POS|2(1))
  down = TOUCH HIT(0) + 2 * TOUCH HIT(1)
  IF before = 0 THEN dragged = 0
  IF down = 3 AND before = 3 AND ABS(a - b) > 9 AND (a <> a0 OR b <> b0)
    between = place((a0 + b0) / 2)       ' this point stays between the two fingers
    look .centre, .span * MAX(ABS(a0 - b0), 9) / ABS(a - b)
    look .centre + between - place((a + b) / 2), .span
  ELSE IF down = 1 AND before = 1 AND ABS(a - a0) > 6 * NOT dragged
    look .centre + place(a0) - place(a), .span
    dragged = 1
  ELSE IF down = 0 AND NOT dragged
    IF before = 1 THEN zoom place(a), 1 / 2.5
    IF before = 2 THEN zoom .centre, 2.5
  END IF
  IF down = 3 THEN dragged = 1
  IF dragged OR down <> before THEN a0 b0 = a b
  before = down
END DEF

DEF pressed key                          ' 1 just once for each press
  fresh = KEYDOWN(key) > .was(key)
  .was(key) = KEYDOWN(key)
  RETURN fresh
END DEF

DEF look centre, span
  .centre .span .moved = centre, MIN(MAX(span, 1E-11), 8), 1
END DEF

DEF zoom centre, by
  look centre, .span * by
  TONE 330 * .span ^ .07, .25, .4, 0
  INSIGN HIDE 1
END DEF

DEF visit sight
  .sight .julia = sight 0
  INBUTT TEXT 1, "Julia"
  look .sights(sight), .sights(sight + 1)
END DEF

DEF flip                                 ' every point of the Mandelbrot set has a Julia set
  .julia = NOT .julia
  IF .julia
    .seed span = .centre, .span
    INBUTT TEXT 1, "Back"
    look 0, 3.4
  ELSE
    INBUTT TEXT 1, "Julia"
    look .seed, span
  END IF
END DEF
