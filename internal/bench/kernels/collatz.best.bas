FOR start = 1 TO 100000
  n = start: steps = 0
  DO IF n > 1
    IF MOD(n, 2) = 0 THEN n = n / 2 ELSE n = 3 * n + 1
    steps += 1
  REDO
  IF steps > best THEN best, where = steps, start
NEXT
PRINT where
