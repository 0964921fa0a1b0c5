10 N = 8000 : DIM A(N) : S = 1 : A(0) = -1
20 FOR I = 1 TO N : S = (S * 75 + 74) MOD 65537 : A(I) = S : NEXT I
30 FOR I = 2 TO N : V = A(I) : J = I - 1
40 IF A(J) > V THEN A(J + 1) = A(J) : J = J - 1 : GOTO 40
50 A(J + 1) = V : NEXT I
60 PRINT A(N / 2)
