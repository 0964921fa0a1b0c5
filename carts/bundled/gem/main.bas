' Gem: a solid is a matrix with one corner in each row,
' so a single multiplication turns the whole of it.

CONST eye = 4.5                 ' how far away you are
CONST lamp = [-0.48, -0.6, -0.64]
CONST g = (1 + SQR(5)) / 2      ' the golden ratio

DEF aboutX(a) = [1, 0, 0; 0, COS(a), SIN(a); 0, -SIN(a), COS(a)]
DEF aboutY(a) = [COS(a), 0, SIN(a); 0, 1, 0; -SIN(a), 0, COS(a)]
DEF row(m, i) = [m(i, 0), m(i, 1), m(i, 2)]
DEF direction(v) = v * (1 / SQR(v % v))
DEF cross(u, v) = [u(1) * v(2) - u(2) * v(1), u(2) * v(0) - u(0) * v(2), u(0) * v(1) - u(1) * v(0)]

' Gives the directions that come of some by changing signs and rolling x, y and z round.
FUNC spread(seeds)
  LOCAL v, i, signs, p, all = []
  FOR v IN seeds
    FOR i = 0 TO 2
      FOR signs = 0 TO 7
        p = [v(i), v((i + 1) MOD 3), v((i + 2) MOD 3)]
        p = direction(p * [1 - 2 * (signs & 1), 1 - (signs & 2), 1 - (signs & 4) / 2])
        IF NOT (p IN all) THEN all << p
      NEXT
    NEXT
  NEXT
  RETURN all
END

FUNC stack(rows)
  LOCAL m, i, j
  DIM m(UBOUND(rows), 2)
  FOR i = 0 TO UBOUND(rows) DO FOR j = 0 TO 2 DO m(i, j) = rows(i)(j)
  RETURN m
END

' A face is the corners that lie furthest out along its normal, sorted round it.
FUNC solid(name, tint, cornerSeeds, normalSeeds)
  LOCAL s, n, i, face, top, u, v, corners = spread(cornerSeeds), normals = spread(normalSeeds)
  FOR n IN normals
    face = []: top = 0
    FOR v IN corners DO top = MAX(top, v % n)
    FOR i = 0 TO UBOUND(corners) DO IF corners(i) % n > top - 0.001 THEN face << i
    u = corners(face(0)) - n * top: v = cross(n, u)
    SORT face USE ATAN2(corners(x) % v, corners(x) % u) - ATAN2(corners(y) % v, corners(y) % u)
    s.faces << face: s.depths << top
  NEXT
  s.name = name: s.tint = tint: s.corners = stack(corners): s.normals = stack(normals)
  RETURN s
END

SUB render(s, turn, size)
  LOCAL f, i, n, zoom, outline, glow, front
  LOCAL corners = s.corners * turn, normals = s.normals * turn
  FOR f = 0 TO UBOUND(s.faces)
    n = row(normals, f): front = -n(2) * eye > s.depths(f): outline = []
    FOR i IN s.faces(f)
      zoom = size * eye / (eye + corners(i, 2))
      outline << [corners(i, 0) * zoom, corners(i, 1) * zoom]
    NEXT
    outline << outline(0)
    glow = s.tint * (0.25 + 0.75 * MAX(0, n % lamp)) + [1, 1, 1] * (MAX(0, n % lamp) ^ 12 / 2)
    IF front AND NOT wires THEN DRAWPOLY outline, 480, 305 COLOR RGBF(glow(0), glow(1), glow(2)) FILLED
    IF front OR wires THEN DRAWPOLY outline, 480, 305 COLOR IFF(front, RGB(235, 240, 255), RGB(60, 70, 110))
  NEXT
END

SUB centre(y, text, ink)
  COLOR ink: AT 480 - TXTW(text) / 2, y: PRINT text;
END

solids << solid("Icosahedron", [0.2, 0.75, 1], [[0, 1, g]], [[1, 1, 1], [0, g, 1 / g]])
solids << solid("Dodecahedron", [1, 0.25, 0.45], [[1, 1, 1], [0, g, 1 / g]], [[0, 1, g]])
solids << solid("Cuboctahedron", [0.3, 1, 0.5], [[0, 1, 1]], [[1, 0, 0], [1, 1, 1]])
solids << solid("Cube", [1, 0.7, 0.15], [[1, 1, 1]], [[1, 0, 0]])
solids << solid("Truncated octahedron", [0.7, 0.4, 1], [[0, 1, 2], [0, 2, 1]], [[1, 0, 0], [1, 1, 1]])

turn = aboutX(0.5): spinX = 0.006: spinY = 0.012
REPEAT
  key = LCASE(INKEY)
  IF key = "w" THEN wires = NOT wires
  IF key = " " THEN which = (which + 1) MOD LEN(solids): size = 0: TONE 330 * 1.25 ^ which, 0.15, 0.4

  spinX += (KEYDOWN("down") - KEYDOWN("up")) / 500
  spinY += (KEYDOWN("right") - KEYDOWN("left")) / 500
  IF TOUCHDOWN(0) AND held THEN spinY = (TOUCHX(0) - oldX) / 200: spinX = (TOUCHY(0) - oldY) / 200
  held = TOUCHDOWN(0): oldX = TOUCHX(0): oldY = TOUCHY(0)
  turn = turn * aboutX(spinX) * aboutY(spinY)
  size += (235 - size) / 8

  COLOR 15, RGB(10, 12, 28): CLS
  render solids(which), turn, size
  centre 20, solids(which).name + ": " + LEN(solids(which).faces) + " faces", 15
  centre 596, "Drag or arrows: spin   Space: next solid   W: wires", RGB(130, 140, 180)
  SHOWPAGE
UNTIL key = CHR(27)
