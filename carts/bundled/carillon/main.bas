10 REM CARILLON: a tune in sixteen bars, written in the DATA at the end
20 LENGTH = 128 : DIM NOTE(2, LENGTH), BEATS(2, LENGTH), FADE(2), THUD(1), INK$(2)
30 INK$(0) = "#FFD050" : INK$(1) = "#40C8F0" : INK$(2) = "#E060C0"
40 THUD(0) = 150 : THUD(1) = 40 : SPEED = 1 / 11 : WAVE = 0

100 REM Each bar is a chord and eight half-beats of melody; "-" holds a note and "." rests
110 FOR T = 0 TO LENGTH - 1 STEP 8 : READ CHORD$, BAR$
120 N$ = LEFT$(CHORD$, 1) : GOSUB 200 : ROOT = 40 + (N - 40) MOD 12 : THIRD = 4 - (RIGHT$(CHORD$, 1) = "m")
130 FOR I = 0 TO 7 : N$ = MID$(BAR$, I + 1, 1) : GOSUB 200
140 IF N$ = "-" THEN BEATS(0, LAST) = BEATS(0, LAST) + 1
150 IF N THEN LAST = T + I : NOTE(0, LAST) = N : BEATS(0, LAST) = 1
160 K = VAL(MID$("01232123", I + 1, 1)) : BEATS(1, T + I) = 1
170 NOTE(1, T + I) = ROOT + 12 + THIRD * (K = 1) + 7 * (K = 2) + 12 * (K = 3)
180 IF I MOD 3 = 0 THEN NOTE(2, T + I) = ROOT + 7 * (I = 6) : BEATS(2, T + I) = 3 - (I = 6)
190 NEXT I, T : NOW = -4 : HEARD = -1 : GOTO 300
200 REM The MIDI number of the letter N$, or 0; the scale runs EFGABCD and on up in small letters
210 N = INSTR("EF G A BC D ef g a bc", N$) : IF N THEN N = N + 63
220 RETURN

300 REM One frame
310 K = ASC(INKEY$(0))
320 IF K = 17 OR K = 18 THEN WAVE = (WAVE + 1 + 2 * (K = 17)) MOD 4
330 IF K = 19 AND SPEED < 0.2 THEN SPEED = SPEED * 1.1
340 IF K = 20 AND SPEED > 0.04 THEN SPEED = SPEED / 1.1
350 NOW = NOW + SPEED : IF NOW >= HEARD + 1 THEN HEARD = HEARD + 1 : GOSUB 400
360 GOSUB 500 : VSYNC : GOTO 300

400 REM Play all that starts on this half-beat
410 T = HEARD MOD LENGTH
420 FOR V = 0 TO 2 : IF NOTE(V, T) = 0 THEN 450
430 FADE(0) = 0.4 - 0.26 * (V = 1) - 0.2 * (V = 0 AND WAVE > 1) : FADE(1) = FADE(0) / 3
440 SOUND -NOTE(V, T), (BEATS(V, T) + 1) / SPEED / 60, FADE(), WAVE * (V = 0) + (V > 0)
450 NEXT V : IF HEARD < 32 THEN RETURN
460 FADE(0) = 0.3 : FADE(1) = 0.08
470 IF T MOD 4 = 0 THEN SOUND THUD(), 0.15, FADE(), 0
480 IF T MOD 4 = 2 THEN SOUND 2500, 0.08, FADE(), 4
490 RETURN

500 REM The notes fall towards a row of bells
510 CLS : FILL ON : COLOR "#0C1024" : RECT 0, 0 TO 959, 639
520 COLOR 11 : PEN 12 : FOR N = 40 TO 85 : PLOT N * 20 - 770, 80 : NEXT
530 FOR S = HEARD - 8 TO HEARD + 24 : IF S < 0 THEN 600
540 T = S MOD LENGTH : Y = 80 + (S - NOW) * 24
550 FOR V = 0 TO 2 : TOP = Y + BEATS(V, T) * 24 - 16 : X = NOTE(V, T) * 20 - 770
560 IF NOTE(V, T) = 0 OR TOP < 72 THEN 590
570 COLOR INK$(V) : IF Y > 80 THEN PEN 14 : LINE X, Y TO X, TOP : GOTO 590
580 PEN 14 : LINE X, 80 TO X, TOP : COLOR INK$(V) + "60" : PEN 30 + (80 - Y) / 2 : PLOT X, 80 : COLOR 1 : PEN 18 : PLOT X, 80
590 NEXT V
600 NEXT S
610 COLOR 7 : PRINT TAB(2, 26); "CARILLON"; : COLOR 15
620 PRINT TAB(20); "←→ "; MID$("bell  flute fiddlechip  ", WAVE * 6 + 1, 6); TAB(38); "↑↓ "; INT(SPEED * 1800); " beats a minute";
630 RETURN

700 DATA Am, "A-Ce-DC-", F, "A--FA-C-", C, "G-Ce-gfe", G, "D---B-G-"
710 DATA Am, "A-Ce-DC-", F, "f-eC-A-C", E, "B--eB-E-", Am, "A-----.."
720 DATA F, "a-a-gfe-", G, "g-g-feD-", C, "e-gc-bg-", Am, "a---e-C-"
730 DATA Dm, "D-fa-gf-", Am, "e-Ce-aeC", E, "B-E-B-e-", Am, "A-----.."
