n = 8000: DIM a(n): seed = 1: a(0) = -1
FOR i = 1 TO n: seed = MOD(seed * 75 + 74, 65537): a(i) = seed: NEXT
FOR i = 2 TO n
  v = a(i): j = i - 1
  DO IF a(j) > v
    a(j + 1) = a(j): j -= 1
  REDO
  a(j + 1) = v
NEXT
PRINT a(n / 2)
