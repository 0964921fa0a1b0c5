SUB arrange(BYREF a, n)
  LOCAL i, j, v
  FOR i = 2 TO n
    v = a(i): j = i - 1
    WHILE a(j) > v
      a(j + 1) = a(j): j--
    WEND
    a(j + 1) = v
  NEXT
END
n = 8000: DIM list(n): seed = 1: list(0) = -1
FOR i = 1 TO n: seed = (seed * 75 + 74) MOD 65537: list(i) = seed: NEXT
arrange list, n
PRINT list(n / 2)
