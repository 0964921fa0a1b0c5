10 REM THE DARK LIGHTHOUSE: a two-word adventure
20 ROOMS = 8: THINGS = 7: CARRIED = -1: ROOM = 1: MINUTES = 60
30 ROPE = 1: BUCKET = 2: FISH = 3: IRONKEY = 4: MATCHES = 5: OIL = 6: DIARY = 7
40 DIM TITLE$(ROOMS), SIGHT$(ROOMS, 1), WAY(ROOMS, 5), THING$(THINGS), PLACE(THINGS), ABOUT$(THINGS)
50 FOR R = 1 TO ROOMS: READ TITLE$(R), SIGHT$(R, 0), SIGHT$(R, 1): FOR D = 0 TO 5: READ WAY(R, D): NEXT D, R
60 FOR T = 1 TO THINGS: READ THING$(T), PLACE(T), ABOUT$(T): NEXT
70 DEF FNHAVE(T) = PLACE(T) = CARRIED
80 CLS: COLOR 7: PRINT TAB(30); "THE DARK LIGHTHOUSE": PRINT: COLOR 15
90 PRINT "The keeper is ashore with toothache, the lamp has gone out, and the night"
100 PRINT "ferry will pass these rocks in one hour. Type HELP if you need it.": GOSUB 300

200 REM Read a verb and a noun; their first four letters count
210 PRINT: COLOR 5: LINE INPUT "> "; A$: A$ = UPPER$(A$) + " ": COLOR 15
220 WHILE LEFT$(A$, 1) = " ": A$ = MID$(A$, 2): WEND: IF A$ = "" THEN 210
230 V$ = LEFT$(LEFT$(A$, INSTR(A$, " ") - 1) + "    ", 4): REST$ = MID$(A$, INSTR(A$, " "))
240 T = 0: FOR I = 1 TO THINGS: IF INSTR(REST$, " " + UPPER$(LEFT$(THING$(I), 4))) THEN T = I
250 NEXT: IF V$ = "GO  " OR V$ = "WALK" THEN A$ = REST$: GOTO 220
260 RESTORE 2200: VERB = 0: FOR I = 1 TO 19: READ W$: IF INSTR(W$, "/" + V$) THEN VERB = I
270 NEXT: IF VERB = 0 THEN PRINT "That word is no use here. HELP lists some that are.": GOTO 210
275 ON VERB GOSUB 400, 400, 400, 400, 400, 400, 500, 550, 600, 650, 700, 730, 760, 800, 830, 870, 900, 950, 990
280 MINUTES = MINUTES - 1
285 IF MINUTES MOD 15 = 0 THEN COLOR 10: PRINT "The ferry's horn sounds, nearer.": SOUND 82, 1.5, .4, 2
290 IF MINUTES > 0 THEN 210
295 PRINT "With a long groan it runs onto the sandbank. Nobody is hurt, but it will be in": PRINT "all the papers. RUN to try again.": END

300 REM Describe the room
310 PRINT: COLOR 7: PRINT TITLE$(ROOM): COLOR 15: PRINT SIGHT$(ROOM, 0): PRINT SIGHT$(ROOM, 1): COLOR 3
320 FOR I = 1 TO THINGS: IF PLACE(I) = ROOM THEN PRINT "You see the "; THING$(I); "."
330 NEXT: IF ROOM = 4 AND NOT FED THEN PRINT "A huge gull sits on something that glints."
340 COLOR 12: PRINT "Ways:";: FOR D = 0 TO 5: IF WAY(ROOM, D) THEN PRINT " "; MID$("NSEWUD", D + 1, 1);
350 NEXT: PRINT: RETURN

400 REM Walk
410 R = WAY(ROOM, VERB - 1): IF R = 0 THEN PRINT "You can't go that way.": RETURN
420 IF R = 5 AND NOT UNLOCKED THEN PRINT "The door is locked.": RETURN
430 IF R = 7 AND NOT TIED THEN PRINT "The ladder has rotted away. There is only an iron ring in the floor.": RETURN
440 ROOM = R: GOTO 300
500 REM Take
510 IF ROOM = 3 AND T = FISH AND PLACE(FISH) = 0 THEN 760
520 IF T = 0 OR PLACE(T) <> ROOM THEN PRINT "There is none here that you can pick up.": RETURN
530 PLACE(T) = CARRIED: PRINT "Taken.": RETURN
550 REM Drop
560 IF NOT FNHAVE(T) THEN 980
570 IF T = FISH AND ROOM = 4 THEN 800
580 PLACE(T) = ROOM: PRINT "Dropped.": RETURN
600 REM Look
610 IF T AND (PLACE(T) = ROOM OR FNHAVE(T)) THEN PRINT ABOUT$(T): RETURN
620 IF ROOM = 4 AND INSTR(REST$, "GULL") THEN PRINT "It has the eyes of a bird that has missed its supper.": RETURN
630 IF ROOM = 8 AND INSTR(REST$, "LAMP") THEN PRINT "Its tank is "; MID$("dry. full.", 1 - 5 * FILLED, 5): RETURN
640 GOTO 300
650 REM Inventory
660 PRINT "You have";: FOR I = 1 TO THINGS: IF FNHAVE(I) THEN PRINT " the "; THING$(I); ",";
670 NEXT: PRINT " wet feet, and"; MINUTES; "minutes.": RETURN
700 IF ROOM <> 2 OR UNLOCKED THEN PRINT "Nothing here is locked.": RETURN
710 IF NOT FNHAVE(IRONKEY) THEN PRINT "You have no key.": RETURN
720 UNLOCKED = TRUE: PRINT "The key turns, and the door swings in.": GOTO 970
730 IF NOT FNHAVE(ROPE) THEN 980
740 IF ROOM <> 6 THEN PRINT "There is nothing here worth tying it to.": RETURN
750 TIED = TRUE: PLACE(ROPE) = 0: PRINT "You knot the rope to the ring, and let it down the hatch.": GOTO 970
760 IF ROOM <> 3 OR PLACE(FISH) OR FED THEN PRINT "There is nothing here to catch.": RETURN
770 IF NOT FNHAVE(BUCKET) THEN PRINT "It slips through your fingers. You need something to scoop with.": RETURN
780 PLACE(FISH) = CARRIED: PRINT "One swoop of the bucket, and you have a fish.": GOTO 970
800 IF ROOM <> 4 OR FED THEN PRINT "Nobody here is hungry.": RETURN
810 IF NOT FNHAVE(FISH) THEN PRINT "The gull looks at your empty hands, and then at you.": RETURN
820 FED = TRUE: PLACE(FISH) = 0: PLACE(IRONKEY) = 4: PRINT "The gull flaps off with the fish. It was sitting on a key!": GOTO 970
830 IF ROOM = 3 THEN 760
840 IF ROOM <> 8 THEN PRINT "Nothing here needs filling.": RETURN
850 IF NOT FNHAVE(OIL) THEN PRINT "You have no oil.": RETURN
860 FILLED = TRUE: PLACE(OIL) = 0: PRINT "The oil glugs into the lamp.": GOTO 970
870 IF NOT FNHAVE(MATCHES) THEN PRINT "You have nothing to make a flame with.": RETURN
880 IF ROOM <> 8 OR NOT FILLED THEN PRINT "The match burns out. What you need is a lamp with oil in it.": RETURN
890 GOTO 1000
900 IF NOT FNHAVE(T) THEN 980
910 ON T GOTO 730, 760, 800, 700, 870, 840, 600
950 PRINT "Go N, S, E, W, UP or DOWN. Try LOOK, TAKE, DROP, READ, USE, OPEN, TIE, CATCH,"
960 PRINT "FEED, FILL and LIGHT, with a thing: TAKE ROPE. I lists what you have.": MINUTES = MINUTES + 1: RETURN
970 SOUND -76, .1, .3: WAIT .1: SOUND -83, .2, .3: RETURN
980 PRINT "You don't have that.": RETURN
990 END

1000 REM The lamp is lit
1010 CLS: FILL ON: DIM X(2), Y(2): X(0) = 480: Y(0) = 420: Y(1) = 330: Y(2) = 510
1020 FOR F = 0 TO 240: COLOR "#081028": RECT 0, 0 TO 959, 639
1030 X(1) = 480 + 900 * SIN(F / 30): X(2) = X(1): COLOR "#FFF0A080": POLY X(), Y()
1040 FOR I = 0 TO 5: COLOR 1 + I MOD 2: RECT 420 + I * 5, 100 + I * 50 TO 540 - I * 5, 149 + I * 50: NEXT
1050 COLOR 7: ELLIPSE 455, 395 TO 505, 445: COLOR 6: RECT 0, 0 TO 959, 99
1060 IF F MOD 15 = 0 AND F < 75 THEN SOUND -60 - F / 3.75, .6, .3
1070 VSYNC: NEXT
1080 COLOR 1: LOCATE 2, 10: PRINT "The beam swings out, and the ferry turns with"; MINUTES; "minutes to spare.": END

2000 REM Rooms: a title, two lines, and where N, S, E, W, U and D lead
2010 DATA The jetty, "Your rowing boat knocks against the posts. A path climbs north to the", "lighthouse, and something splashes among the rocks to the east.", 2, 0, 3, 0, 0, 0
2020 DATA The yard, "The tower goes up into the dark, and its stout door is just north of you.", "To the west, the wind is coming over the cliff.", 5, 1, 0, 4, 0, 0
2030 DATA The rock pool, "The tide has left a pool here, as round as a plate.", "A fish is going round and round in it.", 0, 0, 0, 1, 0, 0
2040 DATA The cliff top, "Far out at sea is a string of small lights: the ferry.", "An untidy nest is wedged against the rail.", 0, 0, 2, 0, 0, 0
2050 DATA The kitchen, "The stove is cold, and a cup of tea has grown a skin.", "Stairs wind upward. The store is to the east.", 0, 2, 6, 0, 8, 0
2060 DATA The store, "There are shelves and shelves of tinned peas.", "A smell of oil comes up from a hatch in the floor.", 0, 0, 0, 5, 0, 7
2070 DATA The cellar, "You can hear the sea, breathing on the other side of the wall.", "It is best not to stay long.", 0, 0, 0, 0, 6, 0
2080 DATA The lamp room, "After ninety-nine steps, here is the great lamp, in its cage of lenses.", "The ferry's lights look very close.", 0, 0, 0, 0, 0, 5
2100 REM Things: a name, a room, and a closer look
2110 DATA rope, 1, "It would bear your weight, if it were tied to something."
2120 DATA bucket, 2, "It is dented, but it holds water.", fish, 0, "It looks like somebody's supper."
2130 DATA key, 0, "It is iron, and still warm from the gull.", matches, 5, "They are dry, for a wonder."
2140 DATA oil, 7, "The can says: FOR THE LAMP. NOT FOR CHIPS."
2150 DATA diary, 5, "'Monday. Moved oil to cellar. Ladder broke. That gull has its eye on my key.'"
2200 REM Verbs, with their other names
2210 DATA "/N   /NORT", "/S   /SOUT", "/E   /EAST", "/W   /WEST", "/U   /UP  ", "/D   /DOWN", "/TAKE/GET /PICK"
2220 DATA "/DROP", "/L   /LOOK/X   /EXAM/READ", "/I   /INVE", "/OPEN/UNLO", "/TIE ", "/CATC/SCOO/FISH"
2230 DATA "/FEED/GIVE/THRO", "/FILL/POUR", "/LIGH/STRI", "/USE ", "/HELP/?   ", "/QUIT"
