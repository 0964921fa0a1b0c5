package mini

import (
	"strings"

	"basalt/roms/rom"
)

func topic(name, forms, help, example string) rom.Topic {
	return rom.Topic{Name: name, Forms: strings.Split(forms, "\n"), Help: help, Example: example}
}

// statementTopics describe what the parser knows by itself, in both ROMs.
func statementTopics() []rom.Topic {
	return []rom.Topic{
		topic("REM", "REM text", "A remark: the rest of the line is for people to read.", "10 REM Nothing happens here"),
		topic("LET", "[LET] variable = value", `Gives a variable a value; a name that ends in "$" holds a string, and any other a number.`,
			`10 LET AGE = 9 : N$ = "Ada"`+"\n20 PRINT N$, AGE"),
		topic("DIM", "DIM name(last[, last...])[, ...]", "Makes arrays, whose subscripts run from 0 to the last.",
			"10 DIM MAP(7, 7), N$(3)\n20 MAP(7, 7) = 1 : PRINT MAP(7, 7)"),
		topic("REDIM", "REDIM name(last[, last...])[, ...]", "Like DIM, but an array that exists is made afresh, empty.",
			"10 DIM A(3) : A(1) = 5\n20 REDIM A(50) : PRINT A(1)"),
		topic("DEF", "DEF FN name(parameter[, ...]) = value", "Defines a function of your own.",
			"10 DEF FN DIE(N) = INT(RND(1) * N) + 1\n20 PRINT FN DIE(6)"),
		topic("FN", "FN name(value[, ...])", "Calls a function that a DEF defines; the space is optional.",
			"10 DEF FNSQ(X) = X * X\n20 PRINT FNSQ(12)"),
		topic("DATA", "DATA item[, item...]", "Lists values for READ; one with a comma or a colon in it needs quotes.",
			"10 READ N$, LEGS : PRINT N$, LEGS\n20 DATA spider, 8"),
		topic("READ", "READ variable[, variable...]", "Takes the next DATA items.",
			"10 FOR I = 1 TO 3 : READ P : PRINT P : NEXT\n20 DATA 2, 3, 5"),
		topic("RESTORE", "RESTORE [line]", "Makes READ start again, at the first DATA or the first from a line on.",
			"10 RESTORE 30 : READ A$ : PRINT A$\n20 DATA skipped\n30 DATA chosen"),

		topic("IF", "IF test THEN statements|line [ELSE statements|line]", "Does the rest of the line only if the test is not 0, and what follows ELSE otherwise.",
			`10 IF RND(1) < 0.5 THEN PRINT "heads" ELSE PRINT "tails"`),
		topic("FOR", "FOR variable = first TO last [STEP size]", "Repeats all up to a NEXT, at least once, counting as it goes.",
			"10 FOR I = 10 TO 0 STEP -2\n20 PRINT I\n30 NEXT I"),
		topic("NEXT", "NEXT [variable[, variable...]]", "Counts on, and goes round again unless the loop is done.",
			"10 FOR Y = 1 TO 2 : FOR X = 1 TO 3\n20 PRINT X * Y\n30 NEXT X, Y"),
		topic("GOTO", "GOTO line", "Goes on from another line.", "10 GOTO 30\n20 PRINT \"never\"\n30 PRINT \"here\""),
		topic("GOSUB", "GOSUB line", "Goes to another line, until a RETURN comes back.",
			"10 GOSUB 30 : GOSUB 30\n20 END\n30 PRINT \"hip\" : RETURN"),
		topic("RETURN", "RETURN", "Goes back to just after the latest GOSUB.",
			"10 GOSUB 30 : PRINT \"back\"\n20 END\n30 PRINT \"away\" : RETURN"),
		topic("ON", "ON n GOTO line[, line...]\nON n GOSUB line[, line...]", "Goes to the nth of the lines, if there are that many.",
			"10 ON 2 GOTO 20, 30\n20 PRINT \"one\" : END\n30 PRINT \"two\""),
		topic("END", "END", "Ends the program.", "10 PRINT \"bye\" : END\n20 PRINT \"never\""),
		topic("STOP", "STOP", "The same as END.", "10 PRINT \"bye\" : STOP\n20 PRINT \"never\""),
		topic("BREAK", "BREAK", "Stops, so that you can look at the variables; CONT goes on.", "10 X = 42 : BREAK\n20 PRINT X"),
		topic("RUN", "RUN [line]", "Starts the program afresh, with no variables.",
			"10 INPUT \"Again (Y/N)\"; A$\n20 IF A$ = \"Y\" THEN RUN"),

		topic("PRINT", "PRINT [item [;|,] ...]\nPRINT# file, item ...", `Shows values, or writes them to a file, and ends the line unless ";" or "," comes last; "?" is short for it.`,
			"10 PRINT \"Six sevens are \"; 6 * 7\n20 PRINT \"one\", \"two\";\n30 PRINT \"!\""),
		topic("USING", "PRINT USING format$; item[; item...]", `Lays values out: "#" is a digit, "." the point, "," marks thousands, "+" the sign, "&" a string, "!" its initial, and "\  \" that much of it.`,
			`10 PRINT USING "& costs $#,###.##"; "A boat"; 1234.5`),
		topic("INPUT", "INPUT [\"prompt\";|,] variable[, variable...]\nINPUT# file, variable[, variable...]",
			`Waits for values to be typed, or reads them from a file; ";" adds a question mark to the prompt.`,
			"10 INPUT \"How old are you\"; AGE\n20 PRINT \"Next year:\", AGE + 1"),
		topic("GET", "GET variable\nGET# file, variable", `Waits for one key, or reads one character; a number variable gets its code, and the end of a file is "" or -1.`,
			"10 PRINT \"Press a key\" : GET K\n20 PRINT K"),

		topic("AND", "a AND b", "True if both are.", "10 PRINT 1 < 2 AND 2 < 3"),
		topic("OR", "a OR b", "True if either is.", "10 PRINT 1 > 2 OR 2 < 3"),
		topic("NOT", "NOT a", "True if a is false.", "10 PRINT NOT 1 > 2"),
		topic("XOR", "a XOR b", "True if just one is.", "10 PRINT TRUE XOR TRUE"),
		topic("EQV", "a EQV b", "True if both are, or neither.", "10 PRINT FALSE EQV FALSE"),
		topic("IMP", "a IMP b", "True unless a is true and b is false.", "10 PRINT TRUE IMP FALSE"),
		topic("MOD", "a MOD b\na \\ b", `What is left when a is divided by b; "\" gives how many whole times b goes in.`, `10 PRINT 17 \ 5, 17 MOD 5`),
		topic("PI", "PI", "A variable that starts as 3.14159..., just as TRUE, FALSE, ON and OFF start as what they say.", "10 PRINT PI, TRUE, OFF"),
	}
}

func classicTopics() []rom.Topic {
	return []rom.Topic{
		topic("WHILE", "WHILE test", "Repeats all up to its WEND as long as the test is not 0.",
			"10 N = 1\n20 WHILE N < 100 : N = N * 2 : WEND\n30 PRINT N"),
		topic("WEND", "WEND", "Goes back to its WHILE.", "10 WHILE N < 3\n20 N = N + 1 : PRINT N\n30 WEND"),
		topic("SWAP", "SWAP variable, variable", "Exchanges two values.", "10 A = 1 : B = 2 : SWAP A, B : PRINT A; B"),
		topic("MID$ =", "MID$(variable$, start[, count]) = text$", "Overwrites part of a string, whose length stays the same.",
			`10 A$ = "CAT" : MID$(A$, 2) = "U" : PRINT A$`),
		topic("LINE INPUT", "LINE INPUT [\"prompt\";] variable$\nLINE INPUT #file, variable$", "Reads a whole line, just as it is.",
			`10 LINE INPUT "ADDRESS: "; A$ : PRINT A$`),
		topic("WRITE", "WRITE [#file,] value[, value...]", "Prints values with commas between them and quotes round strings, as INPUT # reads them.",
			`10 WRITE "DOE, J", 42`),
		topic("ERASE", "ERASE name[, name...]", "Forgets arrays, so that DIM can make them again.", "10 DIM A(5) : ERASE A : DIM A(50)"),
		topic("OPTION", "OPTION BASE 0|1", "Sets the first subscript of the DIMs below it in the listing.", "10 OPTION BASE 1 : DIM MONTH$(12)"),
		topic("ON ERROR", "ON ERROR GOTO line\nON ERROR GOTO 0", "From now on an error goes to a line, where ERR and ERL describe it; 0 lets errors stop the program again.",
			"10 ON ERROR GOTO 30\n20 OPEN \"I\", #1, \"SCORES.DAT\" : END\n30 PRINT \"NO SCORES YET\" : RESUME NEXT"),
		topic("RESUME", "RESUME [NEXT|line]", "Ends the handling of an error, and goes back to the statement that failed, to the one after it, or to a line.",
			"10 ON ERROR GOTO 30\n20 PRINT 6 / N : END\n30 N = 3 : RESUME"),
		topic("RETURN line", "RETURN line", "Leaves a subroutine for a line, in place of going back to its GOSUB.",
			"10 GOSUB 30 : PRINT \"NEVER\"\n20 PRINT \"GAME OVER\" : END\n30 RETURN 20"),
		topic("SYSTEM", "SYSTEM", "The same as END.", `10 PRINT "BYE" : SYSTEM`),
		topic("DEFINT", "DEFINT letter[-letter][, ...]", `Below it in the listing, names with these initials and no suffix are whole numbers, as if they ended in "%".`,
			"10 DEFINT I-N : N = 2.6 : PRINT N"),
		topic("DEFSTR", "DEFSTR letter[-letter][, ...]", "Like DEFINT, for strings.", `10 DEFSTR S : S = "TEXT" : PRINT S`),
		topic("DEFSNG", "DEFSNG letter[-letter][, ...]", "Undoes DEFINT, DEFSTR and DEFDBL.", "10 DEFINT A-Z : DEFSNG X : X = 2.6 : PRINT X"),
		topic("DEFDBL", "DEFDBL letter[-letter][, ...]", `Like DEFINT, for the suffix "#".`, "10 DEFDBL D : D = 2.6 : PRINT D#"),
	}
}
