FOR n = 1 TO 400000
  s = STR TEXT(n): t = ""
  FOR i = STR LEN(s) TO 1 STEP -1: t += STR MID(s, i, 1): NEXT
  IF s = t THEN found += 1
NEXT
PRINT found
