[ RUBBLE: a brick breaker. Places and speeds are complex numbers.
  A ball, a spark or a gift is a little list in a list. ]

DIM wall(14, 7), balls(), sparks(), gifts()
DIM scale() = 262 294 330 392 440 523 587 659 784 880 1047
DIM giftNames() = "WIDE" "MORE" "SLOW" "LIFE"
best = STR NUM FILE READ "best.txt"
DRAW MANUAL
bat = 480: build

DO
  fire = KEYDOWN("space") OR TOUCH HIT(0)
  IF KEYDOWN("p") > pauseHeld THEN paused = NOT paused
  IF lives = 0
    IF fire > fireHeld AND TIMER GET > rest
      level score lives = 0 0 3
      build
    END IF
  ELSE IF NOT paused
    steer
    IF SIZE OF(balls) > 0 THEN play
    IF SIZE OF(balls) = 0 AND lives > 0 AND fire > fireHeld THEN launch bat + 580i, .3 - 1i
  END IF
  fireHeld pauseHeld = fire, KEYDOWN("p")
  show
REDO

' A digit is a colour, # takes two hits and * blows up its neighbours.
DATA "               " " 1111111111111 " " 2222*222*2222 " " 3333333333333 " " 44*4444444*44 " " 5555555555555 " " 6666666666666 " ""
DATA "    4     4    " "     4   4     " "    4444444    " "   44*444*44   " "  55555555555  " "  5 5555555 5  " "  5 #     # 5  " "     66 66     "
DATA "       1       " "      1*1      " "     22222     " "    33###33    " "   44*444*44   " "  55555555555  " " 66*6666666*66 " "###   ###   ###"
DATA "#1#2#3#4#5#6#7#" "1*1 3*3 5*5 7*7" "111 333 555 777" "" " 22*22 # 66*66 " " 22222 # 66666 " "" "#####  *  #####"

DEF build
  IF MOD(.level, 4) = 0 THEN RESTORE
  .level .left .half .speed = .level + 1, 0, 60, MIN(8 + .level * .6, 12)
  FOR row = 0 TO 7
    READ text
    FOR column = 0 TO 14
      .wall(column, row) = STR POS("1234567#*", STR MID(text, column + 1, 1))
      .left += .wall(column, row) > 0
    NEXT
  NEXT
  .balls / 0: .gifts / 0
END DEF

DEF steer
  push = push * .72 + 3.6 * (KEYDOWN("right") - KEYDOWN("left"))
  IF TOUCH HIT 0 THEN push = (TOUCHX(0) - .bat) / 2
  .bat = MIN(MAX(.bat + push, .half), 960 - .half)
END DEF

DEF launch place, aim
  DIM ball() = place, aim / ABS(aim)
  .balls + ball
  TONE 523, .08, .4, 3
END DEF

DEF play
  FOR k = SIZE OF(.balls) - 1 TO 0 STEP -1
    FOR part = 1 TO 3: .balls(k) = fly(.balls(k)): NEXT   ' in small steps, to miss no brick
    IF IMAG(.balls(k)(0)) > 650 THEN .balls - k
  NEXT
  FOR k = SIZE OF(.gifts) - 1 TO 0 STEP -1
    .gifts(k)(0) += 3i
    gap = .gifts(k)(0) - .bat - 600i
    caught = ABS(IMAG gap) < 20 AND ABS(REAL gap) < .half + 28
    IF caught THEN grant .gifts(k)(1)
    IF caught OR IMAG(gap) > 60 THEN .gifts - k
  NEXT
  IF .left <= 5                          ' the last few fall by themselves
    FOR k = 0 TO 239: hit MOD(k, 15), INT(k / 30): NEXT
    FOR k = 0 TO 10: TONE .scale(k), .15, .4: show: show: show: show: NEXT
    .score += 500
    build
  ELSE IF SIZE OF(.balls) = 0
    TONE 98, .6, .6, 2
    .lives .half .streak .shake = .lives - 1, 60, 0, 14
    .gifts / 0
    IF .lives = 0 THEN finish
  END IF
END DEF

DEF fly ball
  x y dx dy = REAL(ball(0)), IMAG(ball(0)), REAL(ball(1)), IMAG(ball(1))
  stride = .speed / 3
  IF blocked(x + dx * stride + 7 * SGN(dx), y) THEN dx = -dx ELSE x += dx * stride
  IF blocked(x, y + dy * stride + 7 * SGN(dy)) THEN dy = -dy ELSE y += dy * stride
  aim = COMPLEX(dx, dy)
  IF dy > 0 AND ABS(y - 596) < 11 AND ABS(x - .bat) < .half + 8
    aim = -1i * EXP(1.05i * (x - .bat) / (.half + 8))     ' the ends of the bat send it wide
    .streak .speed = 0, MIN(.speed + .15, 14)
    TONE 196, .07, .5, 3
  END IF
  DIM ball() = COMPLEX(x, y), aim
  RETURN ball
END DEF

DEF blocked x, y
  IF x > 0 AND x < 960 AND y > 48 THEN RETURN hit(INT(x / 64), INT((y - 96) / 28))
  TONE 131, .04, .3, 3
  RETURN 1
END DEF

DEF hit column, row
  IF column < 0 OR column > 14 OR row < 0 OR row > 7 THEN RETURN 0
  kind = .wall(column, row)
  IF kind = 0 THEN RETURN 0
  place = COMPLEX(column * 64 + 32, row * 28 + 110)
  .wall(column, row) = 7 * (kind = 8)
  .left -= kind <> 8
  TONE .scale(MIN(.streak, 10)), .12, .35
  .streak += 1                           ' each brick before the next bat is worth more
  .score += 10 * MIN(.streak, 10)
  FOR k = 1 TO 9
    DIM spark() = place, 5 * RND * EXP(2PI * 1i * RND), kind, RNDI(20, 45)
    .sparks + spark
  NEXT
  DIM gift() = place, INT(RND * 3.2)
  IF RND < .13 THEN .gifts + gift
  IF kind = 9
    TONE 400, .35, .6, 4: .shake = 10
    FOR k = 0 TO 8: hit column + MOD(k, 3) - 1, row + INT(k / 3) - 1: NEXT
  END IF
  RETURN 1
END DEF

DEF grant gift
  TONE 784, .2, .4: TONE 1175, .3, .3
  IF gift = 0 THEN .half = MIN(.half + 25, 135)
  IF gift = 1 THEN launch .bat + 580i, .5 - 1i
  IF gift = 1 THEN launch .bat + 580i, -.5 - 1i
  IF gift = 2 THEN .speed = MAX(.speed - 2, 7)
  IF gift = 3 THEN .lives += 1
END DEF

DEF finish
  .best .rest = MAX(.best, .score), TIMER GET + 1
  FILE POS "best.txt", 0: FILE WRITE "best.txt", STR TEXT .best
END DEF

DEF tint kind, light
  DRAW COLOR HSV2RGB|3((kind - 1) / 8.5, .68 * (kind < 8) + .1, light)
END DEF

DEF say text, x, y, size
  DRAW FONT "bold", size
  DRAW TEXT text, x - STR WIDTH(text) / 2, y
END DEF

DEF show
  DRAW CLEAR .05, .05, .11
  .shake *= -.85
  FOR row = 0 TO 7
    FOR column = 0 TO 14
      kind x y = .wall(column, row), column * 64 + 2 + ROUND(.shake), row * 28 + 98
      IF kind = 0 THEN SKIP
      tint kind, .55: DRAW FRECT x, y, x + 59, y + 23
      tint kind, 1 - .25 * (kind = 8): DRAW FRECT x, y, x + 57, y + 19
      IF kind = 9 THEN DRAW COLOR 1, .2, .1
      IF kind = 9 THEN DRAW FCIRC x + 29, y + 10, 6 + 2 * SIN(FRAMES / 6)
    NEXT
  NEXT
  FOR k = SIZE OF(.sparks) - 1 TO 0 STEP -1
    s = .sparks(k)
    s(0) s(1) s(3) = s(0) + s(1), s(1) + .22i, s(3) - 1
    tint s(2), 1: DRAW FCIRC REAL(s(0)), IMAG(s(0)), s(3) / 10
    IF s(3) > 0 THEN .sparks(k) = s ELSE .sparks - k
  NEXT
  FOR k = 0 TO SIZE OF(.gifts) - 1
    x y kind = REAL(.gifts(k)(0)), IMAG(.gifts(k)(0)), .gifts(k)(1)
    tint 2 * kind + 1, 1: DRAW SIZE 24: DRAW LINE x - 18, y, x + 18, y
    DRAW COLOR 0, 0, 0: say .giftNames(kind), x, y - 8, 14
  NEXT
  FOR k = 0 TO SIZE OF(.balls) - 1
    place = .balls(k)(0)
    tail = place - .balls(k)(1) * .speed * 4
    DRAW COLOR .5, .8, 1, .3: DRAW SIZE 10: DRAW LINE REAL(place), IMAG(place), REAL(tail), IMAG(tail)
    DRAW COLOR 1, 1, 1: DRAW FCIRC REAL(place), IMAG(place), 7
  NEXT
  DRAW COLOR .4, .85, 1: DRAW SIZE 16: DRAW LINE .bat - .half + 8, 600, .bat + .half - 8, 600
  DRAW COLOR .13, .13, .25: DRAW FRECT 0, 0, 959, 47
  DRAW COLOR 1, 1, 1
  say STR TEXT(.score, "SCORE 000000"), 110, 11, 22
  say "WALL " + STR TEXT(.level), 380, 11, 22
  say STR TEXT(MAX(.best, .score), "BEST 000000"), 860, 11, 22
  FOR k = 1 TO .lives: DRAW FCIRC 520 + 22 * k, 24, 6: NEXT
  IF .lives = 0
    IF .rest THEN say "GAME OVER", 480, 350, 80 ELSE say "RUBBLE", 480, 350, 80
    say "Space, A or a tap starts. Arrows or a finger steer. P pauses.", 480, 460, 22
  ELSE IF .paused
    say "PAUSED", 480, 380, 60
  ELSE IF SIZE OF(.balls) = 0
    DRAW FCIRC .bat, 584, 7
    say "Space serves", 480, 460, 22
  END IF
  DRAW UPDATE
END DEF
