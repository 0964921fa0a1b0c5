10 X = 1 : Y = 0 : U = 0 : V = 1.125 : FAR = 0
20 FOR I = 1 TO 3000000 : GOSUB 100 : FAR = FAR + INT(ABS(X)) : NEXT I
30 PRINT FAR : END
100 R = SQR(X * X + Y * Y) : P = 1 / (1024 * R * R * R)
110 U = U - X * P : V = V - Y * P
120 X = X + U / 1024 : Y = Y + V / 1024 : RETURN
