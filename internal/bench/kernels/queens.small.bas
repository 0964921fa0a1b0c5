n = 11
DIM column(2 * n), rising(2 * n), falling(2 * n)
FUNC place(row)
  LOCAL found, c
  IF row > n THEN RETURN 1
  FOR c = 1 TO n
    IF column(c) + rising(row + c) + falling(row - c + n) = 0 THEN
      column(c) = 1: rising(row + c) = 1: falling(row - c + n) = 1
      found = found + place(row + 1)
      column(c) = 0: rising(row + c) = 0: falling(row - c + n) = 0
    ENDIF
  NEXT
  place = found
END
FOR pass = 1 TO 3: total = place(1): NEXT
PRINT total
