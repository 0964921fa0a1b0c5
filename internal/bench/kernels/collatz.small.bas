FOR start = 1 TO 100000
  n = start: steps = 0
  WHILE n > 1
    IF n MOD 2 = 0 THEN n = n \ 2 ELSE n = 3 * n + 1
    steps++
  WEND
  IF steps > best THEN best = steps: where = start
NEXT
PRINT where
