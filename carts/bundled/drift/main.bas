' Drift: break the rocks, and gather the ore in them to charge your shield.
' Everything that moves is a map with a place (x, y) and a speed (dx, dy).

CONST hull = [16, 0, -11, 10, -6, 0, -11, -10, 16, 0]
CONST flame = [-9, 5, -24, 0, -9, -5]
CONST night = RGB(6, 8, 20)
CONST gold = RGB(255, 205, 70)
CONST ice = RGB(120, 225, 255)
CONST square = 3: CONST noise = 4   ' waves for TONE

FUNC body(x, y, heading, speed)
  LOCAL b = {}
  b.x = x: b.y = y: b.dx = speed * COS(heading): b.dy = speed * SIN(heading)
  b.angle = heading: b.life = 0: b.radius = 4
  RETURN b
END

FUNC rock(x, y, radius)
  LOCAL i, reach, r = body(x, y, RND * 2 * PI, (0.5 + RND + wave / 6) * SQR(30 / radius))
  FOR i = 0 TO 10
    reach = radius * IFF(i MOD 10, 0.75 + RND * 0.35, 1)
    APPEND r.shape, reach * COS(i * PI / 5), reach * SIN(i * PI / 5)
  NEXT
  r.radius = radius: r.spin = (RND - 0.5) / 20
  RETURN r
END

' What has just left the screen comes in at the opposite edge.
DEF wrap(x, size, margin) = (x + margin) MDL (size + 2 * margin) - margin

SUB move(BYREF b)
  b.x = wrap(b.x + b.dx, 960, b.radius): b.y = wrap(b.y + b.dy, 640, b.radius)
  b.life--
END

SUB moveAll(BYREF list)
  LOCAL i
  FOR i = LEN(list) - 1 TO 0 STEP -1
    move list(i)
    IF list(i).life = 0 THEN DELETE list, i
  NEXT
END

DEF touches(a, b, reach) = SEGLEN(a.x, a.y, b.x, b.y) < reach

SUB burst(from, count, ink)
  LOCAL i, s
  FOR i = 1 TO count
    s = body(from.x, from.y, RND * 2 * PI, RND * 4)
    s.life = 15 + INT(RND * 25): s.ink = ink: sparks << s
  NEXT
END

SUB smash(i)
  LOCAL r = rocks(i), nugget = body(r.x, r.y, RND * 2 * PI, 0.5)
  DELETE rocks, i
  burst r, r.radius / 2, RGB(200, 190, 180)
  TONE 9000 / r.radius, r.radius / 150, 0.5, noise
  score += 1200 \ r.radius
  IF r.radius > 15 THEN
    APPEND rocks, rock(r.x, r.y, r.radius / 2), rock(r.x, r.y, r.radius / 2)
  ELIF RND < 0.4 THEN
    nugget.life = 600: ore << nugget
  ENDIF
END

SUB launch
  ship = body(480, 320, -PI / 2, 0): ship.life = 150   ' safe while its life is above 0
  charge = MAX(charge, 60)
END

SUB nextWave
  LOCAL i
  wave++: banner = 120
  FOR i = 1 TO MIN(2 + wave, 9) DO rocks << rock(ship.x + 500, RND * 640, 60)
  IF ships = 0 THEN EXIT SUB
  IF wave MOD 3 = 0 THEN ships++
  PLAY "MB V40 T255 L16 O3 CEG>C"
END

SUB fly
  LOCAL i, shot
  ship.angle += (KEYDOWN("right") - KEYDOWN("left")) * 0.075
  IF KEYDOWN("up") THEN
    ship.dx += COS(ship.angle) * 0.14: ship.dy += SIN(ship.angle) * 0.14
    IF FRAMES MOD 6 = 0 THEN TONE 300, 0.1, 0.12, noise
  ENDIF
  ship.dx *= 0.987: ship.dy *= 0.987: move ship
  shielded = KEYDOWN("down") AND charge > 0
  charge -= shielded / 2
  IF KEYDOWN("space") AND FRAMES >= loaded THEN
    shot = body(ship.x, ship.y, ship.angle, 10)
    shot.dx += ship.dx: shot.dy += ship.dy: shot.life = 48
    shots << shot: loaded = FRAMES + 11
    TONE 1100, 0.04, 0.15, square
  ENDIF
  FOR i = LEN(ore) - 1 TO 0 STEP -1
    IF touches(ship, ore(i), 34) THEN DELETE ore, i: score += 250: charge = MIN(charge + 30, 100): TONE 1320, 0.12, 0.3
  NEXT
END

SUB collide
  LOCAL i, j, hit
  FOR i = LEN(rocks) - 1 TO 0 STEP -1
    hit = ships AND ship.life < 0 AND touches(ship, rocks(i), rocks(i).radius + IFF(shielded, 24, 6))
    IF hit AND NOT shielded THEN
      burst ship, 70, ice: TONE 90, 0.9, 0.9, noise
      ships--: launch
      IF ships = 0 THEN finish
    ENDIF
    FOR j = LEN(shots) - 1 TO 0 STEP -1
      IF touches(shots(j), rocks(i), rocks(i).radius + 4) THEN DELETE shots, j: hit = TRUE: EXIT FOR
    NEXT
    IF hit THEN smash i
  NEXT
END

SUB finish
  loaded = FRAMES + 90: shots = []
  IF score > best THEN best = score: TSAVE "best.txt", best
  PLAY "MB V50 T200 L8 O2 GEC<G2"
END

SUB outline(shape, b, angle, fill, edge)
  LOCAL m
  DIM m(2, 2): M3IDENT m: M3ROTATE m, angle: M3APPLY m, shape
  DRAWPOLY shape, b.x, b.y COLOR fill FILLED
  DRAWPOLY shape, b.x, b.y COLOR edge
END

SUB centre(y, text, ink, size)
  screen.setFont(size, "px", 0, 0)
  COLOR ink: AT 480 - TXTW(text) / 2, y: PRINT text;
END

SUB render
  LOCAL b, i
  COLOR 15, night: CLS
  FOR b IN stars DO PSET b(0), b(1), b(2)
  FOR b IN rocks DO outline b.shape, b, b.life * b.spin, RGB(46, 44, 58), RGB(190, 180, 175)
  FOR b IN ore DO IF b.life > 120 OR b.life MOD 12 > 4 THEN outline [7, 0, 0, 7, -7, 0, 0, -7, 7, 0], b, b.life / 15, gold, 15
  FOR b IN sparks DO CIRCLE b.x, b.y, b.life / 14 COLOR b.ink FILLED
  FOR b IN shots DO CIRCLE b.x, b.y, 2 COLOR 15 FILLED
  IF ships AND (ship.life < 0 OR ship.life MOD 12 < 8) THEN
    IF KEYDOWN("up") THEN outline flame * (0.8 + RND / 2), ship, ship.angle, RGB(255, 110, 30), gold
    outline hull, ship, ship.angle, RGB(20, 70, 110), ice
    IF shielded THEN CIRCLE ship.x, ship.y, 23 + RND * 3 COLOR gold
  ENDIF
  FOR i = 1 TO ships DO DRAWPOLY [0, -11, 7, 8, 0, 4, -7, 8], 22 * i, 26 COLOR ice FILLED
  RECT 838, 18 STEP 103, 13 COLOR gold
  IF charge > 0 THEN RECT 840, 20 STEP charge - 1, 9 COLOR gold FILLED
  centre 14, "Score " + score + "   Best " + best, 15, 24
  IF ships = 0 THEN
    centre 190, IFF(score, "GAME OVER", "DRIFT"), ice, 96
    centre 350, "Left, right: turn   Up: thrust   Space: fire   Down: shield", 7, 24
    centre 400, "Press Space to play", gold, 24
  ELIF banner > 0 THEN
    centre 140, "Wave " + wave, gold, 48
  ENDIF
END

screen = WINDOW()
IF EXIST("best.txt") THEN TLOAD "best.txt", saved, 1: best = VAL(saved)
FOR i = 1 TO 120 DO stars << [RND * XMAX, RND * YMAX, IFF(RND < 0.3, 15, 8)]
DIM rocks, shots, sparks, ore
launch

REPEAT
  IF ships THEN
    fly
  ELIF KEYDOWN("space") AND FRAMES >= loaded THEN
    DIM rocks, ore
    score = 0: wave = 0: ships = 3: launch
  ENDIF
  IF EMPTY(rocks) THEN nextWave
  moveAll rocks: moveAll shots: moveAll sparks: moveAll ore
  collide
  banner--
  render
  SHOWPAGE
UNTIL KEYDOWN("escape")
