package super

import (
	"fmt"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/decimal"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

func palette() [16]gfx.Color {
	return [...]gfx.Color{
		0xFF000000, 0xFF0020A0, 0xFF008A10, 0xFF008A90, 0xFFA00010, 0xFF881798, 0xFFA08400, 0xFFC0C0C0,
		0xFF767676, 0xFF3068FF, 0xFF20D830, 0xFF50E4E8, 0xFFF03038, 0xFFE850E0, 0xFFFFE840, 0xFFFFFFFF,
	}
}

func consoleWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: inputText, Sig: "prompt$ -> text", Cost: 10, Do: input(value.Text)},
		{Name: inputNumber, Sig: "prompt$ -> float", Cost: 10, Do: input(value.Number)},
		{
			Name: "PRINT", Sig: "[text$] | n", Cost: 12, Do: basic.Method(printLine),
			Help: "Shows a string or a number, and ends the line.", Example: `PRINT "Six sevens are " + STR$(6 * 7)`,
		},
		{
			Name: "PRINTAT", Sig: "column, row, text$ | column, row, n", Cost: 12, Do: basic.Method(printAt),
			Help:    "Shows a string or a number at a place, counted from 0 at the top left of 80 by 25, and does not end the line.",
			Example: `PRINTAT 35, 12, "The middle"`,
		},
		{
			Name: "CLS", Do: basic.Method(clearScreen),
			Help: "Clears the screen to the PAPER colour.", Example: "PAPER 1\nCLS",
		},
		{
			Name: "INK", Sig: "colour", Do: basic.Method(ink),
			Help:    "Sets the colour of text: 0 is black, 1 to 6 dark blue, green, cyan, red, magenta and yellow, 7 grey, 8 dark grey, 9 to 14 the bright six, and 15 white.",
			Example: "FOR c = 1 TO 15\nINK c\nPRINT c\nNEXT c",
		},
		{
			Name: "PAPER", Sig: "colour", Do: basic.Method(paper),
			Help: "Sets the colour behind the text that follows, numbered as for INK.", Example: "PAPER 4\nPRINT \" Danger! \"\nPAPER 0",
		},
		{
			Name: "WAITKEY", Do: basic.Method(waitKey),
			Help: "Waits for a key.", Example: "PRINT \"Press a key\"\nWAITKEY",
		},
		{
			Name: "SLEEP", Sig: "milliseconds", Do: basic.Method(func(d *rom.Device, c *basic.Call) error { return d.Sleep(c, c.Num(0)/1000) }),
			Help: "Pauses for some thousandths of a second.", Example: "PRINT \"Ready...\"\nSLEEP 300\nPRINT \"Go!\"",
		},
	}
}

func printLine(d *rom.Device, c *basic.Call) error {
	if c.Len() > 0 {
		d.Print(c, spell(c, c.Arg(0)))
	}
	d.Print(c, "\n")
	return nil
}

func printAt(d *rom.Device, c *basic.Call) error {
	d.Machine.Console.MoveTo(c.Int(0), c.Int(1))
	d.Print(c, spell(c, c.Arg(2)))
	return nil
}

func clearScreen(d *rom.Device, c *basic.Call) error {
	screen := d.Machine.Screen
	// The canvas colours the margin that the rows of text leave.
	basic.ChargeFor(c, d.Machine.Console.Clear()+screen.Canvas.Clear(screen.Text.Style.Paper))
	return nil
}

func setColour(c *basic.Call, colour *gfx.Color) error {
	n, colours := c.Int(0), palette()
	if n < 0 || n >= len(colours) {
		return fmt.Errorf("a colour is a number from 0 to 15, not %d", n)
	}
	*colour = colours[n]
	return nil
}

func ink(d *rom.Device, c *basic.Call) error { return setColour(c, &d.Machine.Screen.Text.Style.Ink) }

func paper(d *rom.Device, c *basic.Call) error {
	return setColour(c, &d.Machine.Screen.Text.Style.Paper)
}

func waitKey(d *rom.Device, c *basic.Call) error {
	if _, pressed := d.Machine.Console.ReadKey(); !pressed {
		return c.Wait()
	}
	return nil
}

// input asks for a line, and for a number asks again until it gets one.
func input(want value.Kind) func(*basic.Call) error {
	return basic.Method(func(d *rom.Device, c *basic.Call) error {
		asked, _ := basic.Progress[bool](c)
		for {
			if !*asked {
				d.Print(c, c.Text(0))
			}
			line, entered := d.Machine.Console.ReadLine()
			if *asked = !entered; !entered {
				return c.Wait()
			}
			if want == value.Text {
				return c.ReturnText(line)
			}
			line = strings.TrimSpace(line)
			if n, size := decimal.Signed(line); size > 0 && size == len(line) {
				return c.ReturnFloat(n)
			}
			d.Print(c, "Please type a number.\n")
		}
	})
}
