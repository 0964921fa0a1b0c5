DEF spin(z, a) = z * EXP(a * 1i)
w$ = FILE READ "data.txt"
DIM seen()
x = 480
FOR f = 1 TO 150
  IF KEYDOWN("left") THEN x = x - 5
  IF KEYDOWN("right") THEN x = x + 5
  z = spin(300, f / 9)
  DRAW COLOR RND, RND, 1, 0.5
  DRAW LINE x, 0, 480 + REAL(z), 320 + IMAG(z)
  IF TOUCHDOWN(0) THEN
    DRAW FCIRC TOUCHX(0), TOUCHY(0), 9
    TONE 200 + f, 0.05
    seen + f
  END IF
  VSYNC
NEXT f
FOR i = 1 TO 300000
  s = s + i / 7
NEXT i
PRINT w$; z; s; FRAMES
INPUT n$
FILE WRITE "out.txt", n$
PRINT "Bye "; n$
