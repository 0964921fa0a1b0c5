package super

import "basalt/roms/rom"

// topics describe what the parser knows by itself.
func topics() []rom.Topic {
	topic := func(name, form, help, example string) rom.Topic {
		return rom.Topic{Name: name, Forms: []string{form}, Help: help, Example: example}
	}
	return []rom.Topic{
		topic("REM", "REM text", "A remark: the rest of the line is for people to read.", "10 REM Nothing happens here"),
		topic("LET", "[LET] variable = value", `Gives a variable a value; a name that ends in "$" holds strings, and any other numbers.`,
			"10 LET age = 9\n20 age = age + 1\n30 PRINT age"),
		topic("DIM", "DIM name(size[, size...])", "Makes an array with that many items each way, counted from 0.",
			"10 DIM board(8, 8)\n20 board(7, 7) = 1\n30 PRINT board(7, 7)"),
		topic("LIST", "LIST name", "Makes an empty list, which LISTADD and LISTRM change.", "10 LIST scores\n20 LISTADD scores, 40\n30 PRINT LEN(scores)"),
		topic("DEF", "DEF name([parameter, ...]) = value", "Defines a function of your own.",
			"10 DEF Die(sides) = FLOOR(RANDOM() * sides) + 1\n20 PRINT Die(6)"),
		topic("INPUT", "INPUT [prompt$,] variable", "Waits for a line to be typed.", "10 INPUT \"Your age: \", age\n20 PRINT age + 1"),
		topic("IF", "IF test THEN statement [ELSE statement]", "Does one statement or the other; what follows a colon runs either way.",
			`10 IF RANDOM() < 0.5 THEN PRINT "heads" ELSE PRINT "tails"`),
		topic("FOR", "FOR variable = first TO last [STEP size]", "Repeats all up to a NEXT, at least once, counting as it goes.",
			"10 FOR i = 10 TO 0 STEP -2\n20 PRINT i\n30 NEXT i"),
		topic("NEXT", "NEXT variable", "Counts on, and goes round again unless the loop is done.", "10 FOR i = 1 TO 3 : PRINT i : NEXT i"),
		topic("TOPOF", "TOPOF variable", "Goes round a loop again without counting.",
			"10 FOR i = 1 TO 3\n20 LET roll = FLOOR(RANDOM() * 6) + 1\n30 IF roll < 4 THEN TOPOF i\n40 PRINT roll\n50 NEXT i"),
		topic("GOTO", "GOTO line", "Goes on from another line, whose number may be worked out.",
			"10 LET door = 2\n20 GOTO 20 + door * 10\n30 PRINT \"one\" : EXIT\n40 PRINT \"two\""),
		topic("GOSUB", "GOSUB line", "Like GOTO, until a RETURN comes back.", "10 GOSUB 30 : GOSUB 30\n20 EXIT\n30 PRINT \"hip\" : RETURN"),
		topic("RETURN", "RETURN", "Goes back to just after the latest GOSUB, or ends the program if there is none.", "10 GOSUB 20\n20 PRINT \"twice\"\n30 RETURN"),
		topic("EXIT", "EXIT", "Ends the program.", "10 PRINT \"bye\" : EXIT\n20 PRINT \"never\""),
		topic("STOP", "STOP", "Waits for a key, and ends the program.", "10 PRINT \"Press a key to leave\"\n20 STOP"),
		topic("INCLUDE", `#INCLUDE "file"`, "On a line without a number, adds the lines of another file to the program.", "10 PRINT \"main\"\n#INCLUDE \"more.sbas\""),
		topic("AND", "a AND b", "1 if both are true; b is skipped if a is false.", "10 PRINT 1 < 2 AND 2 != 3"),
		topic("OR", "a OR b", "1 if either is true; b is skipped if a is.", "10 PRINT 1 > 2 OR 2 < 3"),
		topic("NOT", "NOT a", "1 if a is false.", "10 PRINT NOT 1 > 2"),
		topic("MOD", "a MOD b", "What is left when a is divided by b.", "10 PRINT 17 MOD 5"),
	}
}
