10 REM YOUR FIRST TEN LINES: a tour for people who have never programmed
20 DIM LISTING$(10) : Q$ = CHR$(34) : WORDS$ = "WHO ARE YOU" : N$ = ""
30 FOR LESSON = 1 TO 10
40 READ SLOT, WANT$, A$, B$, AFTER$
50 IF SLOT = 1 THEN WANT$ = WANT$ + Q$ + WORDS$ + Q$
60 IF SLOT = 3 THEN WANT$ = WANT$ + Q$ + "HELLO " + Q$ + "; N$"
70 GOSUB 200 : COLOR 1 : PRINT TAB(3, 14); A$; TAB(3, 15); B$
80 GOSUB 300 : LISTING$(SLOT) = WANT$
90 GOSUB 200 : COLOR 13 : PRINT TAB(3, 14); "Good! Here is what your program does now:" : GOSUB 600
100 COLOR 1 : PRINT TAB(3, 14); AFTER$; TAB(68) : GOSUB 170
110 NEXT LESSON
120 GOSUB 200 : COLOR 7 : PRINT TAB(3, 14); "That is a whole program, and you wrote it."
130 COLOR 1 : PRINT TAB(3, 16); "At Basalt's own prompt, type NEW and then lines like these."
140 PRINT TAB(3); "RUN runs them, LIST shows them, and Ctrl+C stops them."
150 PRINT TAB(3); "SAVE FAN keeps them, and HELP tells you what else there is."
160 FOR I = 0 TO 3 : SOUND -72 - I * 4, 0.3, 0.4 : WAIT 0.1 : NEXT : VTAB 20 : END
170 COLOR 12 : PRINT TAB(44, 18); "Press Enter to go on"; : INPUT "", T$ : RETURN

200 REM Draw the page, with the program so far
210 CLS : FILL ON : COLOR "#101830" : RECT 0, 346 TO 959, 639
220 COLOR 7 : PRINT TAB(44, 2); "YOUR FIRST TEN LINES"
230 FOR K = 1 TO 10
240 COLOR 11 : IF K <= LESSON THEN COLOR 13
250 ELLIPSE 578 + K * 28, 550 TO 594 + K * 28, 566
260 COLOR 3 : IF K = SLOT THEN COLOR 7
270 PRINT TAB(3, K + 1); LISTING$(K)
280 NEXT : RETURN

300 REM Ask for the line until it is right
310 COLOR 12 : PRINT TAB(3, 17); "Type this and press Enter. (Enter alone types it for you.)"
320 COLOR 7 : PRINT TAB(5, 19); WANT$
330 COLOR 5 : PRINT TAB(1, 20); SPACE$(136); TAB(3, 20); : INPUT "> ", T$
340 IF T$ = "" THEN PRINT TAB(5, 20); : FOR K = 1 TO LEN(WANT$) : PRINT MID$(WANT$, K, 1); : WAIT 0.04 : NEXT : T$ = WANT$
350 K = INSTR(T$, Q$) : J = INSTR(K + 1, T$, Q$)
360 IF SLOT = 1 AND J > K + 1 THEN WORDS$ = LEFT$(MID$(T$, K + 1, J - K - 1), 28) : WANT$ = "10 PRINT " + Q$ + WORDS$ + Q$
370 REM Compare the two, letter by letter; spaces and capitals do not matter
380 J = 1 : K = 1
390 IF MID$(T$, J, 1) = " " THEN J = J + 1 : GOTO 390
400 IF MID$(WANT$, K, 1) = " " THEN K = K + 1 : GOTO 400
410 C$ = UPPER$(MID$(WANT$, K, 1))
420 IF C$ = "" AND J > LEN(T$) THEN SOUND -79, 0.1, 0.3 : RETURN
430 IF C$ = UPPER$(MID$(T$, J, 1)) THEN J = J + 1 : K = K + 1 : GOTO 390
440 IF C$ = "" THEN C$ = "the end of the line"
450 COLOR 10 : PRINT TAB(1, 22); SPACE$(136); TAB(5, 22); LEFT$(T$, 62); TAB(4 + J, 23); "^"
460 PRINT TAB(5, 24); "Nearly! Computers are fussy. I expected "; C$; SPACE$(20)
470 SOUND -48, 0.15, 0.3 : GOTO 330

600 REM Do what the lines typed so far do
610 COLOR 5 : PRINT TAB(3, 16); WORDS$
620 IF LESSON > 3 THEN PRINT TAB(3); "?"; N$
630 IF LESSON = 2 OR LESSON = 3 THEN PRINT TAB(3); : INPUT N$ : N$ = LEFT$(N$, 30)
640 IF LESSON > 2 THEN PRINT TAB(3); "HELLO "; N$
650 PEN 4 : IF LESSON < 4 THEN RETURN
660 I = 0 : IF LESSON > 4 THEN FOR I = 1 TO 15
670 IF LESSON > 6 THEN COLOR I
680 LINE 480, 0 TO I * 60, 180
690 IF LESSON > 8 THEN SOUND I * 100, 0.1
700 IF LESSON > 7 THEN WAIT 0.1
710 IF LESSON > 5 THEN NEXT I
720 IF LESSON > 9 AND RND(1) < 0.5 THEN 660
730 RETURN

1000 REM Each lesson: its place in the listing, its line, and what to say before and after
1010 DATA 1, "10 PRINT ", "A program is a list of numbered lines. PRINT shows whatever"
1020 DATA "is between the quotes. You may put your own words there.", "The computer did just as you said."
1030 DATA 2, "20 INPUT N$", "INPUT waits for an answer, and keeps it in a variable: a box"
1040 DATA "with a name. This one is N$. When you see a ?, answer it.", "Your answer is now in N$."
1050 DATA 3, "30 PRINT ", "Without quotes, PRINT shows what is inside a variable."
1060 DATA "A semicolon puts two things side by side.", "It knows your name."
1070 DATA 6, "60 LINE 480, 0 TO I * 60, 180", "Now to draw. A point is two numbers: how far across, and how"
1080 DATA "far up. I is a variable for a number, and * means times.", "I starts as 0, so the line ends at the left edge."
1090 DATA 4, "40 FOR I = 1 TO 15", "FOR starts a loop that counts in I. Because it is number 40,"
1100 DATA "this line slips in between 30 and 60.", "I is 1, so the line has moved. But nothing loops yet."
1110 DATA 9, "90 NEXT I", "NEXT adds one to I and goes back to the FOR,"
1120 DATA "until I has been 15.", "Fifteen lines for the price of one."
1130 DATA 5, "50 COLOR I", "Colours have numbers, from 0 to 15. Inside the loop,"
1140 DATA "I is a different one each time round.", "That is why we number in tens: there is room to add lines."
1150 DATA 8, "80 WAIT 0.1", "All that was too quick to see."
1160 DATA "WAIT pauses, here for a tenth of a second.", "Now you can watch the loop go round."
1170 DATA 7, "70 SOUND I * 100, 0.1", "SOUND needs a pitch and a length."
1180 DATA "The bigger I is, the higher the note.", "One variable steers the place, the colour and the pitch."
1190 DATA 10, "100 IF RND(1) < 0.5 THEN 40", "IF makes a choice. RND(1) is a random number from 0 to 1, so"
1200 DATA "this tosses a coin: heads, go back to line 40.", "Even you cannot know how long it will go on."
