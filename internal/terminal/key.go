package terminal

import (
	"context"
	"os"

	"golang.org/x/term"

	"basalt/machine/input"
)

// readKey waits for one key at a terminal, which would otherwise hold it back until Enter.
func readKey(ctx context.Context, keyboard *os.File) ([]input.Event, error) {
	saved, err := term.MakeRaw(int(keyboard.Fd()))
	if err != nil {
		return nil, err
	}
	defer term.Restore(int(keyboard.Fd()), saved)
	sent := make(chan string, 1)
	go func() {
		var buffer [64]byte
		n, _ := keyboard.Read(buffer[:])
		sent <- string(buffer[:n])
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case code := <-sent:
		const endOfInput = "\x04"
		if code == "" || code == endOfInput {
			return nil, input.ErrExhausted
		}
		return decodeKey(code), nil
	}
}

// decodeKey returns the events for what a terminal sends when a key is pressed.
func decodeKey(code string) []input.Event {
	named := map[string]input.Key{
		"\r": input.Enter, "\n": input.Enter, "\t": input.Tab, "\x7f": input.Backspace, "\b": input.Backspace, "\x1b": input.Escape,
		"\x1b[A": input.Up, "\x1b[B": input.Down, "\x1b[C": input.Right, "\x1b[D": input.Left, "\x1b[H": input.Home, "\x1b[F": input.End,
		"\x1b[2~": input.Insert, "\x1b[3~": input.Delete, "\x1b[5~": input.PageUp, "\x1b[6~": input.PageDown,
	}
	switch key, ok := named[code]; {
	case ok:
		return input.Tap(key, 0)
	case code[0] >= 1 && code[0] <= 26:
		return input.Tap(input.Key('a'+code[0]-1), input.Ctrl)
	case code[0] < ' ':
		return nil
	}
	return []input.Event{{Kind: input.Text, Text: code}}
}
