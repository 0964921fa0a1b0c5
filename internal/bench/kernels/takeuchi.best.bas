DEF tak(x, y, z)
  IF y >= x THEN RETURN z
  RETURN tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))
END DEF
PRINT tak(27, 18, 9)
