' Uses every feature that keeps state, with waits in the middle of each.
OPTION BASE 1
OPTION MATCH PCRE
SUB tick: ticked++: END
SUB onKey: PRINT "key";: END
FUNC slowly(v): DELAY 17: RETURN v: END
FUNC visit(e): DELAY 17: PRINT e.name: RETURN 1: END
TIMER 70, tick
DEFINEKEY ASC("a"), onKey
RANDOMIZE
ENV "LEVEL=3"
MKDIR "d": CHDIR "d": TSAVE "one", 1: CHMOD "one", 0o444: LOCK "one"
OPEN "log" AS #1
PLAY "MB T200 O3 L8 CDEFG"
PRINT USING "##.# and ";
CIRCLE 30, 30, 25, 1, 14 FILLED
ball = IMAGE(0, 0, 60, 60): dot = IMAGE(28, 28, 2, 2)
w = WINDOW()
f.inputs = [{type: "text", x: 300, y: 10, width: 200}, {type: "button", label: "Go", x: 300, y: 60}]
f = FORM(f)
FOR pass = 1 TO 3
  a = [RND, RND, RND]: b = a
  SORT a USE slowly(x - y)
  SPLIT "p,q", ",", words USE slowly(UCASE(x))
  ROOT 0, 2, 2, 0.3, r, failed USE slowly(x * x - 2)
  dot.filter(USE slowly(x - 99)): ball.paste(dot, 9 * pass, 9): ball.show(100 * pass, 200)
  WRITE #1, a: PRINT USING; a(1); b(1)
  CHAIN "FOR i = 1 TO 2: DELAY 20: PRINT ENV(\"LEVEL\"); RND: NEXT"
  DIRWALK "/" USE visit(x)
  VIEW 400, 300, 600, 400, pass: WINDOW 0, 0, 9, 9: DELAY 17: LINE STEP 2, pass: DRAW "U2": VIEW
  w.graphicsScreen2(): PRINT CAT(1); "\e[3";: DELAY 17: PRINT "1mred": w.graphicsScreen1(): w.message(pass)
  f.refresh(1)
  TRY: THROW "oops": CATCH e: DELAY 17: PRINT e; words; r; ticked; INKEY; PEN(4); TICKS; TIME; "aa" LIKE "(.)\\1": END TRY
  SHOWPAGE
NEXT
SEEK #1, 0: READ #1, a: PRINT a; ACCESS("one"); f.inputs(1).value
