PSET 0, 0, 0
FOR i = 1 TO 30: PRINT "Line "; i: NEXT
LOCATE 2, 20: PRINT CAT(1); "bold"; CAT(-1); " "; CAT(2); "underlined"; CAT(-2); " "; CAT(3); "reversed"; CAT(0)
LOCATE 4, 20: FOR i = 1 TO 7: PRINT CHR(27); "["; 30 + i; "m"; i;: NEXT
PRINT "\e[44;93m on blue\e[K\e[0m"
w = WINDOW(): w.setFont(2, "em", 0, 1): AT 240, 200: PRINT "Twice as tall"
w.setFont(24, "px", 0, 0): LOCATE 14, 20
INPUT "Your answer"; a
