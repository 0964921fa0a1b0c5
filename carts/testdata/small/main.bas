SUB tally(BYREF counts, k)
  counts[k] = counts[k] + 1
END

TLOAD "data.txt", words
counts = {}
x = 480
FOR f = 1 TO 150
  IF KEYDOWN("left") THEN x -= 5
  IF KEYDOWN("right") THEN x += 5
  k = INT(RND * 10)
  tally counts, "k" + k
  LINE x, 0, 480 + 300 * COS(f / 9), 320 + 300 * SIN(f / 7), k + 1
  IF TOUCHDOWN(0) THEN
    CIRCLE TOUCHX(0), TOUCHY(0), 9 FILLED
    TONE 200 + f, 0.05
    seen << f
  ENDIF
  VSYNC
NEXT
FOR i = 1 TO 300000
  s += i MOD 7
NEXT
PRINT words(0), counts, seen, [1, 2; 3, 4] * [0, 1; 1, 0], s, FRAMES
INPUT "Name"; n
TSAVE "out.txt", n
PRINT "Bye "; n
