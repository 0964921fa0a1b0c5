x = 1: y = 0: u = 0: v = 1.125: far = 0
FOR i = 1 TO 3000000
  r = SQR(x * x + y * y)
  pull = 1 / (1024 * r * r * r)
  u = u - x * pull: v = v - y * pull
  x = x + u / 1024: y = y + v / 1024
  far = far + INT(ABS(x))
NEXT
PRINT far
