package rom

import (
	"fmt"
	"strings"

	"basalt/audio"
	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine/input"
)

// ConsoleWords returns the built-ins that every ROM has. They are not
// reserved: a parser must let any name that the program assigns to, dimensions
// or defines hide them. A ROM with its own spelling may change the rows' Names.
func ConsoleWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "VSYNC", Do: (*basic.Call).EndFrame,
			Help:    "Waits for the next frame; there are 60 a second.",
			Example: "FOR i = 1 TO 60\nVSYNC\nNEXT i\nPRINT \"One second\"",
		},
		{
			Name: "FRAMES", Sig: "-> int", Cost: 1, Do: basic.Method(frames),
			Help:    "The number of frames since the program started.",
			Example: "VSYNC\nPRINT FRAMES",
		},
		{
			Name: "KEYDOWN", Sig: "key$ -> int", Cost: 4, Do: basic.Method(keyDown),
			Help:    `Whether a key is held, named by its character or as "left", "space", "enter" and so on.`,
			Example: `PRINT KEYDOWN("left")`,
		},
		{
			Name: "BUTTON", Sig: "n? -> int", Cost: 3, Do: basic.Method(button),
			Help:    "Whether a gamepad button is held: 0 to 11, or by name, are " + strings.Join(input.ButtonNames(), ", ") + ".",
			Example: "PRINT BUTTON(4)",
		},
		{
			Name: "TOUCHDOWN", Sig: "n -> int", Cost: 1, Do: basic.Method(touchDown),
			Help:    "Whether finger n, from 0, is down; the left, right and middle mouse buttons are 0, 1 and 2.",
			Example: "PRINT TOUCHDOWN(0)",
		},
		{
			Name: "TOUCHX", Sig: "n -> int", Cost: 2, Do: basic.Method(touchX),
			Help:    "How far across touch n is, or last was, in the coordinates that you draw in.",
			Example: "PRINT TOUCHX(0)",
		},
		{
			Name: "TOUCHY", Sig: "n -> int", Cost: 2, Do: basic.Method(touchY),
			Help:    "The y of touch n, as TOUCHX is its x.",
			Example: "PRINT TOUCHY(0)",
		},
		{
			Name: "TONE", Sig: "hz, seconds[, volume[, wave]]", Cost: 20, Do: basic.Method(tone),
			Help:    "Starts a note and goes on; volume is 0 to 1, and waves 0 to 4 are sine, triangle, sawtooth, square and noise.",
			Example: "TONE 440, 0.5",
		},
	}
}

func frames(h Host, c *basic.Call) error { return c.ReturnInt(int(h.Hardware().Machine.Frame())) }

func keyDown(h Host, c *basic.Call) error {
	key, ok := input.ParseKey(c.Text(0))
	if !ok {
		return fmt.Errorf("there is no key %.20q: give one character, or one of %s", c.Text(0), strings.Join(input.KeyNames(), ", "))
	}
	return c.ReturnBool(h.Hardware().Machine.Input.KeyDown(key))
}

func button(h Host, c *basic.Call) error {
	var b input.Button
	var ok bool
	if c.Arg(0).Is(value.Number) {
		b, ok = input.Button(c.Int(0)), c.Int(0) >= 0 && c.Int(0) < input.Buttons
	} else {
		b, ok = input.ParseButton(c.Text(0))
	}
	if !ok {
		return fmt.Errorf("a button is a number from 0 to %d, or one of %s", input.Buttons-1, strings.Join(input.ButtonNames(), ", "))
	}
	return c.ReturnBool(h.Hardware().Machine.Input.Button(b))
}

func touch(h Host, c *basic.Call) input.Touch { return h.Hardware().Machine.Input.Touch(c.Int(0)) }

func touchDown(h Host, c *basic.Call) error { return c.ReturnBool(touch(h, c).Down) }

func touchX(h Host, c *basic.Call) error {
	t := touch(h, c)
	x, _ := h.FromScreen(t.X, t.Y)
	return c.ReturnInt(x)
}

func touchY(h Host, c *basic.Call) error {
	t := touch(h, c)
	_, y := h.FromScreen(t.X, t.Y)
	return c.ReturnInt(y)
}

func tone(h Host, c *basic.Call) error {
	wave := c.IntOr(3, int(audio.Triangle))
	if wave < int(audio.Sine) || wave > int(audio.Noise) {
		return fmt.Errorf("the wave of a TONE is from 0 to %d, not %d", audio.Noise, wave)
	}
	h.Hardware().Machine.Audio.Play(audio.Tone(c.Num(0), c.Num(1), c.NumOr(2, 1), audio.Wave(wave)))
	return nil
}
