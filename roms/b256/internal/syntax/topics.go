package syntax

import (
	"slices"
	"strings"

	"basalt/roms/rom"
)

// Topics describes the words that the parser knows by itself.
func Topics() []rom.Topic { return slices.Concat(dataTopics(), controlTopics(), wordTopics()) }

func topic(name, forms, help, example string) rom.Topic {
	return rom.Topic{Name: name, Forms: strings.Split(forms, "\n"), Help: help, Example: example}
}

// alias describes a word that belongs to another's statement.
func alias(name string, of rom.Topic) rom.Topic {
	of.Name = name
	return of
}

func dataTopics() []rom.Topic {
	return []rom.Topic{
		topic("LET", "[LET] variable = value\nvariable += value (also -= *= /= ;= &=)\nvariable++ (also --)",
			"Gives a variable or an element a value.", "lives = 3\nlives--\nprint lives"),
		topic("PRINT", "PRINT [value[, value...]][;]\n? value",
			"Writes in the text pane; commas make columns of 14, and a last semicolon stays on the line.", "print \"Two and two: \"; 2 + 2\nprint \"name\", \"age\""),
		topic("INPUT", "INPUT [prompt,] variable\nINPUT INTEGER|FLOAT|STRING [prompt,] variable",
			"Waits for a line, which becomes a number if it spells one, unless a type is given.", "input \"Your age? \", age\nprint age * 12; \" months\""),
		topic("DIM", "DIM name(size) [FILL value]\nDIM name(rows, columns) [FILL value]\nDIM name = {list}",
			"Makes an array, whose elements are written name[n], from 0; name[?] is its size.", "dim score(3) fill 0\nscore[1] = 50\nprint score[1]; \" of \"; score[?]"),
		topic("REDIM", "REDIM name(size) [FILL value]\nREDIM name(rows, columns) [FILL value]",
			"Changes the size of an array, and keeps its elements in order.", "a = {1, 2}\nredim a(4) fill 0\nprint implode(a, \" \")"),
		topic("FILL", "array FILL value", "Sets every element of an array.", "dim a(3)\na fill \"x\"\nprint implode(a)"),
		topic("MAP", "MAP name\nname = {key -> value, ...}",
			"Makes a map, whose elements are found by strings.", "map legs\nlegs[\"ant\"] = 6\nprint legs[\"ant\"]"),
		topic("IN", "key IN map", "Whether a map has a key.", "legs = {\"ant\" -> 6}\nprint \"eel\" in legs"),
		topic("ASSIGNED", "ASSIGNED(variable)", "Whether a variable or an element has a value.", "print assigned(mystery)"),
		topic("UNASSIGN", "UNASSIGN variable", "Takes the value from a variable or an element, or a key from a map.", "x = 1\nunassign x\nprint assigned(x)"),
		topic("GLOBAL", "GLOBAL variable[, variable...]", "Shares variables of the main program with every function and subroutine.",
			"global total\ntotal = 0\ncall add(5)\nprint total\nsubroutine add(n)\n  total += n\nend subroutine"),
		topic("REF", "REF(variable)", "Lets a function or a subroutine change the variable that it is given.",
			"n = 4\ncall twice(ref(n))\nprint n\nsubroutine twice(x)\n  x *= 2\nend subroutine"),
		topic("REM", "REM remark\n# remark", "Starts a remark, which runs to the end of the line.", "print 1 # the rest is ignored"),
		topic("INCLUDE", `INCLUDE "file"`, "Reads another file as part of the program.", `include "shapes.kbs"`),
	}
}

func controlTopics() []rom.Topic {
	ifThen := topic("IF", "IF condition THEN statements [ELSE statements]\nIF condition THEN ... [ELSE ...] END IF",
		"Chooses between statements, on one line or as a block.", "if hour < 12 then\n  print \"Morning\"\nelse\n  print \"Later\"\nend if")
	cases := topic("CASE", "BEGIN CASE ... CASE condition ... [ELSE ...] END CASE", "Runs the first branch whose condition is true.",
		"n = 7\nbegin case\n  case n < 5\n    print \"few\"\n  case n < 10\n    print \"some\"\n  else\n    print \"many\"\nend case")
	count := topic("FOR", "FOR variable = first TO last [STEP step] ... NEXT [variable]\nFOR EACH item IN array ... NEXT\nFOR EACH key [-> value] IN map ... NEXT",
		"Repeats while counting, or for each element; a map's keys come in order.", "for n = 10 to 0 step -5\n  print n\nnext n\nfor each w in {\"go\", \"!\"}\n  print w\nnext w")
	do := topic("DO", "DO ... UNTIL condition", "Repeats, at least once, until a condition is true.", "do\n  roll = int(rand * 6) + 1\n  print roll\nuntil roll = 6")
	try := topic("TRY", "TRY ... CATCH ... END TRY", "Goes to CATCH if there is an error, even in a function that is called.",
		"try\n  print 1 / 0\ncatch\n  print lasterrormessage\nend try")
	const trapped = "onerror oops\nprint 1 / 0\nofferror\nend\noops:\nprint \"Error \"; lasterror\nreturn"
	const greeting = "call greet(\"you\")\nsubroutine greet(who)\n  print \"Hello, \"; who\nend subroutine"
	const square = "print square(9)\nfunction square(x)\n  return x * x\nend function"
	return []rom.Topic{
		ifThen, alias("THEN", ifThen), alias("ELSE", ifThen), cases, alias("BEGIN", cases),
		count, alias("TO", count), alias("STEP", count), alias("NEXT", count), alias("FOREACH", count),
		do, alias("UNTIL", do), try, alias("CATCH", try),
		topic("WHILE", "WHILE condition ... END WHILE", "Repeats as long as a condition is true.", "n = 1\nwhile n < 100\n  n *= 2\nend while\nprint n"),
		topic("EXIT", "EXIT FOR|WHILE|DO", "Leaves the innermost loop of that kind.", "for n = 1 to 99\n  if n * n > 50 then exit for\nnext n\nprint n"),
		topic("CONTINUE", "CONTINUE FOR|WHILE|DO", "Skips to the next pass of the innermost loop of that kind.",
			"for n = 1 to 5\n  if n = 3 then continue for\n  print n\nnext n"),
		topic("GOTO", "GOTO label", "Jumps to a line that starts with the label and a colon.", "goto finish\nprint \"skipped\"\nfinish: print \"done\""),
		topic("GOSUB", "GOSUB label", "Jumps to a label, and comes back at RETURN.", "gosub cheer\nend\ncheer:\nprint \"Hooray\"\nreturn"),
		topic("RETURN", "RETURN [value]", "Goes back from a GOSUB, a subroutine or a function.", square),
		topic("FUNCTION", "FUNCTION name(parameters) ... END FUNCTION", "Defines a function with variables of its own; RETURN, or assigning to its name, gives its value.", square),
		topic("SUBROUTINE", "SUBROUTINE name(parameters) ... END SUBROUTINE", "Defines a subroutine with variables of its own, for CALL.", greeting),
		topic("CALL", "CALL name(arguments)", "Runs a subroutine.", greeting),
		topic("ONERROR", "ONERROR label\nONERROR subroutine", "Makes each error run a label or a subroutine; the statement then goes on with 0 for what failed.", trapped),
		topic("OFFERROR", "OFFERROR", "Undoes the latest ONERROR.", trapped),
		topic("END", "END", "Ends the program.", "print \"Bye\"\nend"),
	}
}

func wordTopics() []rom.Topic {
	topics := []rom.Topic{
		topic("AND", "a AND b", "True if both are true; both are always evaluated.", "print 1 < 2 and 2 < 3"),
		topic("OR", "a OR b", "True if either is true; both are always evaluated.", "print 1 > 2 or 2 < 3"),
		topic("XOR", "a XOR b", "True if just one is true.", "print true xor true"),
		topic("NOT", "NOT a", "True if a is 0 or an empty string.", "print not false"),
		topic("MOD", "a MOD b\na % b", "The remainder of dividing integers.", "print 17 mod 5"),
		topic("PI", "PI", "Half a turn, in radians.", "print pi"),
		topic("TRUE", "TRUE", "The integer 1.", "print true"),
		topic("FALSE", "FALSE", "The integer 0.", "print false"),
		topic("CLEAR", "CLEAR", "No colour: as the brush it leaves shapes hollow, and as both pen and brush it erases.", "clg red\ncolor clear\ncircle 150, 150, 60"),
	}
	for name := range strings.FieldsSeq("BLACK WHITE RED GREEN BLUE CYAN PURPLE YELLOW ORANGE GREY GRAY") {
		forms := name
		if name != "BLACK" && name != "WHITE" {
			forms += "\nDARK" + name
		}
		topics = append(topics, topic(name, forms, "A colour.", "clg "+strings.ToLower(name)))
	}
	return topics
}
