10 FOR N = 1 TO 400000 : S$ = STR$(N) : T$ = ""
20 FOR I = LEN(S$) TO 1 STEP -1 : T$ = T$ + MID$(S$, I, 1) : NEXT I
30 IF S$ = T$ THEN F = F + 1
40 NEXT N : PRINT F
