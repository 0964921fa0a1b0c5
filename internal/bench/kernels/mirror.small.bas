FOR n = 1 TO 400000
  s = STR(n): t = ""
  FOR i = LEN(s) TO 1 STEP -1: t = t + MID(s, i, 1): NEXT
  IF s = t THEN found++
NEXT
PRINT found
