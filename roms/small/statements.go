package small

import (
	"slices"
	"strings"

	"basalt/roms/rom"
)

// statements describe the words that the parser knows by itself.
func statements() []rom.Topic {
	return slices.Concat(dataTopics(), choiceTopics(), loopTopics(), routineTopics(), clauseTopics(), operatorTopics())
}

// topics gives several words, which belong to one construct, the same help.
func topics(names, forms, help, example string) (list []rom.Topic) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, rom.Topic{Name: name, Forms: strings.Split(forms, "\n"), Help: help, Example: example})
	}
	return list
}

func dataTopics() []rom.Topic {
	const data = "READ name, age\nPRINT name, age\nRESTORE people\nLABEL people\nDATA \"Ada\", 36"
	return slices.Concat(
		topics("LET", "[LET] x = value\nx += value, and likewise - * / \\ ^ % & |\nx++ or x--\n[a, b] = array", "Gives a variable, an element or a field a value.", "x = 5\nx += 2\nx++\nPRINT x"),
		topics("CONST", "CONST name = value", "Makes a variable that cannot be changed.", "CONST lives = 3\nPRINT lives"),
		topics("SWAP", "SWAP a, b", "Exchanges two variables or elements.", "a = 1: b = 2\nSWAP a, b\nPRINT a, b"),
		topics("DIM", "DIM a([first TO] last, ...), ...", "Makes an array of zeros, or with no bounds an empty one.", "DIM board(1 TO 3, 1 TO 3)\nboard(2, 2) = 1\nPRINT board"),
		topics("REDIM", "REDIM a([first TO] last, ...)", "Gives an array new bounds, and keeps its elements in their order.", "a = [1, 2]\nREDIM a(3)\nPRINT a"),
		topics("DATA", "DATA value, ...", "Holds values for READ.", data),
		topics("READ", "READ variable, ...\nREAD #file, variable, ...", "Takes the next values of DATA, or those that WRITE put in a file.", data),
		topics("RESTORE", "RESTORE [label]", "Makes READ go on from the DATA after a label.", data),
		topics("LINEINPUT LINPUT", "LINEINPUT or LINPUT [#file,] variable\nLINE INPUT [#file,] variable", "Reads a whole line as a string.", "LINEINPUT s\nPRINT LEN(s)"),
		topics("SPRINT", "SPRINT variable; [USING picture;] item...", "Prints into a string.", "SPRINT s; USING \"000\"; 7;\nPRINT s"),
		topics("REM", "REM remark\n' remark", "Starts a remark, which lasts to the end of the line.", "REM Nothing happens here.\nPRINT 1 ' nor after this"),
		topics("OPTION", "OPTION BASE first\nOPTION MATCH SIMPLE or PCRE [CASELESS]\nOPTION PREDEF GRMODE 640x480\nOPTION PREDEF COMMAND text\nOPTION PREDEF AUTOLOCAL or CSTR",
			"Sets the first index of new arrays, the kind of pattern, the screen's size, or how the program is read.", "OPTION BASE 1\nDIM a(3)\nPRINT LBOUND(a)"),
		topics("PI", "PI", "The ratio of a circle's circumference to its diameter.", "PRINT PI"),
		topics("TRUE FALSE", "TRUE\nFALSE", "The numbers 1 and 0.", "PRINT TRUE, FALSE"),
		topics("MAXINT", "MAXINT", "The greatest integer.", "PRINT MAXINT"),
		topics("NIL", "NIL", "A value that equals nothing but itself.", "x = NIL\nPRINT x = 0, x = NIL"),
	)
}

func choiceTopics() []rom.Topic {
	const jump = "GOSUB greet\nGOTO done\nLABEL greet\nPRINT \"Hello\"\nRETURN\nLABEL done"
	return slices.Concat(
		topics("IF THEN ELSE ELSEIF ELIF ENDIF FI", "IF test THEN statements [ELSE statements]\nIF test [THEN] ... [ELSEIF or ELIF test ...] [ELSE ...] ENDIF or FI",
			"Chooses what to run, on one line or in a block.", "IF RND < 0.5 THEN\n  PRINT \"Heads\"\nELSE\n  PRINT \"Tails\"\nENDIF"),
		topics("IFF", "IFF(test, yes, no)", "One of two values, of which only the chosen one is worked out.", "PRINT IFF(3 > 2, \"more\", \"less\")"),
		topics("SELECT CASE", "SELECT CASE x ... CASE value, ... [CASE ELSE ...] END SELECT", "Runs the first CASE that lists a value.",
			"SELECT CASE 2\nCASE 1, 2\n  PRINT \"few\"\nCASE ELSE\n  PRINT \"many\"\nEND SELECT"),
		topics("TRY CATCH", "TRY ... CATCH [variable or text] ... END TRY", "Takes an error into a variable, or only one whose message contains a text.",
			"TRY\n  PRINT 1 / 0\nCATCH e\n  PRINT e\nEND TRY"),
		topics("LABEL", "LABEL name", "Marks a place to jump to, as a number at the start of a line does.", jump),
		topics("GOTO", "GOTO label", "Jumps to a label or a line number.", jump),
		topics("GOSUB", "GOSUB label", "Jumps to a label, to come back at RETURN.", jump),
		topics("ON", "ON n GOTO or GOSUB label, ...", "Jumps to the nth label, if there is one.", "ON 2 GOTO 10, 20\n10 PRINT \"one\"\n20 PRINT \"two\""),
		topics("END STOP", "END\nSTOP", "Ends the program; END also closes a SUB or a FUNC.", "PRINT \"first\"\nSTOP\nPRINT \"never\""),
	)
}

func loopTopics() []rom.Topic {
	return slices.Concat(
		topics("FOR TO NEXT", "FOR i = first TO last [STEP step] ... NEXT\nFOR item IN array or map or string ... NEXT",
			"Counts, or walks through elements, keys or characters.", "FOR i = 1 TO 3\n  PRINT i\nNEXT"),
		topics("WHILE WEND", "WHILE test ... WEND", "Repeats as long as a test holds.", "n = 1\nWHILE n < 100\n  n *= 2\nWEND\nPRINT n"),
		topics("REPEAT UNTIL", "REPEAT ... UNTIL test", "Repeats, at least once, until a test holds.", "REPEAT\n  n++\nUNTIL n = 3\nPRINT n"),
		topics("DO", "FOR ... DO statements\nWHILE test DO statements", "Makes the rest of the line the body of a loop.", "FOR i = 1 TO 3 DO PRINT i"),
		topics("EXIT LOOP", "EXIT [FOR or LOOP or SUB or FUNC]", "Leaves the innermost loop or routine, or the innermost of one kind.", "WHILE TRUE\n  EXIT LOOP\nWEND"),
	)
}

func routineTopics() []rom.Topic {
	const unit = "UNIT shapes\nEXPORT area\nFUNC area(r) = PI * r * r"
	return slices.Concat(
		topics("SUB", "SUB name[(parameter, ...)] ... END", "Defines a statement of your own.", "SUB greet(name)\n  PRINT \"Hello, \"; name\nEND\ngreet \"you\""),
		topics("FUNC", "FUNC name[(parameter, ...)] ... END", "Defines a function, whose result is what RETURN gives or what is assigned to its name.", "FUNC half(n)\n  half = n / 2\nEND\nPRINT half(9)"),
		topics("DEF", "DEF name[(parameter, ...)] = value", "Defines a function in one line.", "DEF cube(n) = n * n * n\nPRINT cube(3)"),
		topics("RETURN", "RETURN [value]", "Comes back from a GOSUB, a SUB or a FUNC.", "FUNC one\n  RETURN 1\nEND\nPRINT one"),
		topics("LOCAL", "LOCAL name [= value], ...", "Gives a routine, and those that it calls, a variable of their own until it returns.", "SUB try_it\n  LOCAL n = 2\nEND\nn = 1\ntry_it\nPRINT n"),
		topics("BYREF", "SUB name(BYREF parameter)\nSUB name(@parameter)", "Lets a routine change the variable that it is given.", "SUB double(BYREF n)\n  n *= 2\nEND\nx = 4\ndouble x\nPRINT x"),
		topics("DECLARE", "DECLARE SUB or FUNC name", "Announces a routine, which is never needed.", "DECLARE FUNC two\nPRINT two\nDEF two = 2"),
		topics("CALL", "CALL pointer[, argument...]\nCALL(pointer[, argument...])", "Runs the routine that @name points to.", "DEF twice(n) = 2 * n\nf = @twice\nPRINT CALL(f, 21)"),
		topics("SELF", "SELF", "The map whose field the running routine was called through.", "SUB speak\n  PRINT SELF.noise\nEND\ncat.noise = \"Miaow\"\ncat.speak = @speak\ncat.speak()"),
		topics("UNIT", "UNIT name", "Makes the file name.bas a library with variables of its own.", unit),
		topics("EXPORT", "EXPORT name, ...", "Lets the programs that import a unit use some of its names.", unit),
		topics("IMPORT", "IMPORT unit [AS name], ...", "Runs a unit first, and lets unit.name reach what it exports.", "' With the example of UNIT saved as shapes.bas:\n' IMPORT shapes\n' PRINT shapes.area(2)"),
		topics("INCLUDE", "INCLUDE \"file\"\n#inc:\"file\"", "Reads another file as if it stood here.", "' With some routines saved as tools.bas:\n' INCLUDE \"tools.bas\""),
	)
}

func clauseTopics() []rom.Topic {
	return slices.Concat(
		topics("STEP", "FOR ... STEP step\nLINE STEP x, y", "Sets the stride of a FOR, or makes a point count from the one before.", "FOR x = 0 TO 200 STEP 40\n  RECT x, 50 STEP 30, 30\nNEXT"),
		topics("FILLED", "RECT or CIRCLE or DRAWPOLY ... FILLED", "Makes a shape solid.", "CIRCLE 100, 100, 50 FILLED"),
		topics("USE", "SORT or SPLIT or PLOT ... USE expression", "Hands a statement an expression in x, or in x and y.", "a = [\"ccc\", \"a\"]\nSORT a USE LEN(x) - LEN(y)\nPRINT a"),
		topics("USING USG", "PRINT USING or USG [picture]; item...", "Lays out items by the fields of a picture, as FORMAT does, or by the last one used.", "PRINT USING \"& costs ##.00\"; \"Tea\"; 2.5"),
		topics("AS OUTPUT", "OPEN name FOR OUTPUT AS #file", "The parts of OPEN that say what a file is for, and give its number.", "OPEN \"log.txt\" FOR OUTPUT AS #1\nCLOSE #1"),
		topics("BG", "SOUND hz, ms BG", "Lets the program go on while a note plays.", "SOUND 440, 500 BG\nPRINT \"Playing\""),
		topics("OFF", "PEN OFF", "Says that the program has finished with the pointer.", "PEN ON\nPEN OFF"),
	)
}

func operatorTopics() (list []rom.Topic) {
	for _, o := range []struct{ name, forms, help, sample string }{
		{"AND", "a AND b\na && b", "1 if both are true; b is left alone if a is false.", "1 < 2 AND 2 < 3"},
		{"OR", "a OR b\na || b", "1 if either is true; b is left alone if a is true.", "1 > 2 OR 2 < 3"},
		{"NOT", "NOT a\n!a", "1 if a is 0, and otherwise 0; it binds more tightly than a comparison.", "NOT (1 > 2)"},
		{"BAND", "a BAND b\na & b", "The bits that both have.", "12 BAND 10"},
		{"BOR", "a BOR b\na | b", "The bits that either has.", "12 BOR 10"},
		{"XOR", "a XOR b", "The bits that just one has.", "12 XOR 10"},
		{"NAND", "a NAND b", "BAND with every bit turned over.", "12 NAND 10"},
		{"NOR", "a NOR b", "BOR with every bit turned over.", "12 NOR 10"},
		{"XNOR", "a XNOR b", "XOR with every bit turned over.", "12 XNOR 10"},
		{"EQV", "a EQV b", "The bits on which both agree, up to the highest that is set.", "12 EQV 10"},
		{"IMP", "a IMP b", "The bits that b has or a lacks, up to the highest that is set.", "12 IMP 10"},
		{"LSHIFT", "a LSHIFT n", "Moves bits up by n places.", "1 LSHIFT 8"},
		{"RSHIFT", "a RSHIFT n", "Moves bits down by n places.", "256 RSHIFT 4"},
		{"MOD", "a MOD b\na % b", "The remainder of whole numbers, with the sign of a; of two lists, their dot product.", "17 MOD 5"},
		{"MDL", "a MDL b", "The remainder of any numbers, with the sign of b.", "-7.5 MDL 2"},
		{"IN", "x IN array or string or map", "Where x is in an array, counted from 1, or whether it is in a string or is a map's key.", "7 IN [5, 7, 9]"},
		{"LIKE", "s LIKE pattern", "Whether a string fits a pattern of * ? and [sets], or after OPTION MATCH PCRE a regular expression.", `"map07.dat" LIKE "map??.*"`},
	} {
		list = append(list, topics(o.name, o.forms, o.help, "PRINT "+o.sample)...)
	}
	return list
}
