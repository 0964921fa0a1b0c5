package best

import (
	"strings"

	"basalt/roms/rom"
)

func topic(name, forms, help, example string) rom.Topic {
	return rom.Topic{Name: name, Forms: strings.Split(forms, "\n"), Help: help, Example: example}
}

// statements describes the words that the parser knows by itself.
func statements() []rom.Topic {
	const (
		countdown = "n = 3\nDO IF n > 0\n  PRINT n\n  n -= 1\nREDO"
		squares   = "FOR n = 1 TO 9 STEP 2\n  PRINT n; n ^ 2\nNEXT"
		choice    = "n = RNDI(1, 3)\nIF n = 1\n  PRINT \"one\"\nELSE IF n = 2\n  PRINT \"two\"\nELSE\n  PRINT \"three\"\nEND IF"
		greeting  = "GOSUB greet\nEND\ngreet: PRINT \"Hello\"\nRETURN"
	)
	return []rom.Topic{
		topic("AND", "a AND b", "1 if neither side is 0, or else 0; both sides are always worked out.", "PRINT 1 < 2 AND 2 < 3"),
		topic("BREAK", "BREAK [counter]", "Leaves the innermost loop, or the FOR loop on a counter.",
			"FOR n = 1 TO 99\n  IF n * n > 50 THEN BREAK\nNEXT\nPRINT n"),
		topic("DATA", "DATA value, ...", "Holds values for READ; each is worked out when it is read, and a function's are its own.",
			"DATA \"dozen\", 3 * 4\nREAD name, n\nPRINT name; n"),
		topic("DEF", "DEF name(parameter, ...) = value\nDEF name(parameter, ...) ... END DEF",
			"Defines a function, whose variables are its own and last from call to call.",
			"DEF half(x) = x / 2\nDEF ends(list)\n  RETURN list(0), list(SIZE OF(list) - 1)\nEND DEF\nDIM row() = 4 5 6\na b = ends|2(row)\nPRINT half a + b"),
		topic("DIM", "DIM array(last, ...) [= value, ...]\nDIM list() [= value, ...]\nDIM dictionary() [= key value; ...]",
			"Makes an array, a list or a dictionary; an array keeps what it can of its old elements.",
			"DIM queue() = \"Ann\" \"Bo\"\nqueue + \"Cy\"\nqueue - 0\nPRINT queue(0); SIZE OF queue"),
		topic("DO", "DO [IF condition] ... REDO [IF condition]", "Repeats statements for as long as the conditions, if any, are true.", countdown),
		topic("ELSE", "ELSE\nELSE IF condition [THEN]", "Begins what an IF does when the conditions before are false.", choice),
		topic("END", "END\nEND IF\nEND DEF", "Ends the program, or with IF or DEF after it, that block.", "PRINT \"seen\"\nEND\nPRINT \"unseen\""),
		topic("FOR", "FOR counter = first TO last [STEP step] ... NEXT", "Counts, testing before each pass; last and step are worked out once.", squares),
		topic("GOSUB", "GOSUB label\nGO SUB label", "Jumps to a label, and comes back at RETURN.", greeting),
		topic("GOTO", "GOTO label\nGO TO label", "Jumps to a label: a number that starts a line, or a word that stands alone.",
			"again: n += 1\nIF n < 5 THEN GOTO again\nPRINT n"),
		topic("IF", "IF condition THEN statement [ELSE statement]\nIF condition [THEN] ... [ELSE IF condition ...] [ELSE ...] END IF",
			"Chooses; on one line each branch is one statement or a label, and what follows a colon always runs.", choice),
		topic("INPUT", "INPUT [\"prompt\";] variable, ...", "Asks for values with commas between; what looks like a number is one, unless it is in quotes.",
			"INPUT \"Your age\"; age\nPRINT age * 365; \"days\""),
		topic("LET", "[LET] variable ... = value ...\nvariable += value", "Assigns one value to all the variables, or one to each; += -= *= /= and ^= change one.",
			"x y = 3 4\nx y = y x\nx += 10\nPRINT x; y"),
		topic("NEXT", "NEXT [remark]", "Ends the innermost FOR loop, whatever is written after it.", squares),
		topic("NOT", "NOT a", "1 if a is 0, or else 0.", "PRINT NOT 3 > 4"),
		topic("ON", "ON n GOTO label, ...\nON n GOSUB label, ...", "Jumps to the nth label, counted from 1, if there is one.",
			"ON RNDI(1, 2) GOTO heads tails\nheads: PRINT \"Heads\": END\ntails: PRINT \"Tails\""),
		topic("OR", "a OR b", "1 if either side is not 0, or else 0; both sides are always worked out.", "PRINT 1 > 2 OR 2 > 1"),
		topic("PRINT", "PRINT [value] [; value] [, value] [TAB(column)]",
			"Writes to the console; a comma moves to the next zone, and a last comma or semicolon keeps the line open.",
			"PRINT \"Pi is\"; PI\nPRINT \"left\", \"right\""),
		topic("READ", "READ variable, ...", "Takes the next values from DATA.", "READ x y\nPRINT x * y\nDATA 6 7"),
		topic("REDO", "REDO [IF condition]\nRE DO [IF condition]", "Ends a DO loop, going round again unless the condition is false.", countdown),
		topic("REM", "REM remark\n' remark\n[ remark ]", "A note for people; one in square brackets may run over several lines.",
			"REM three kinds\nPRINT 1 [of] + 2 ' remark"),
		topic("RESTORE", "RESTORE\nRESTORE TO [function.]label", "Makes READ start again, from the first DATA or the first after a label.",
			"DATA 1\nlater: DATA 2\nRESTORE TO later\nREAD n\nPRINT n"),
		topic("RETURN", "RETURN\nRETURN value, ...", "Goes back from a GOSUB, or from a function with any number of results.", greeting),
		topic("SKIP", "SKIP [counter]", "Goes on to the next pass of the innermost loop, or of the FOR loop on a counter.",
			"FOR n = 1 TO 6\n  IF MATH ODD n THEN SKIP\n  PRINT n\nNEXT"),
		topic("STOP", "STOP", "Another name for END.", "PRINT \"seen\"\nSTOP\nPRINT \"unseen\""),
		topic("TAB", "PRINT TAB(column)", "In PRINT, moves to a column, counted from 1, on a new line if that is already past.", `PRINT TAB(10); "ten"`),
		topic("XOR", "a XOR b", "1 if just one side is not 0, or else 0.", "PRINT 1 XOR 1"),
	}
}
