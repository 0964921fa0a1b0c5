package mini

import (
	"cmp"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
	"basalt/roms/mini/internal/syntax"
)

func classicFileWords() []basic.Builtin {
	const made = "OPEN \"O\", #1, \"OLD.DAT\" : PRINT #1, \"HELLO\" : CLOSE\n"
	return []basic.Builtin{
		{Name: syntax.Write, Sig: "file[, n...] | file[, text$...]", Cost: 2 * printCost, Do: toOutput(writeItems)},
		{Name: syntax.LineInput, Sig: "file, prompt$ -> text", Cost: 10, Do: basic.Method((*state).lineInput)},
		{
			Name: "INPUT$", Sig: "count[, file] -> text", Cost: 2, Do: basic.Method((*state).inputCharacters),
			Help: "Waits for some keys, without showing them, or reads that many characters of a file.", Example: "PRINT \"PRESS A KEY\"\nPRINT INPUT$(1)",
		},
		{
			Name: "OPEN", Sig: "file, path$ | file, mode, path$ | mode$, file$, path$", Cost: cost.Disk, Do: basic.Method((*state).open),
			Usage:   "OPEN path$ FOR INPUT|OUTPUT|APPEND AS #file\nOPEN mode$, #file, path$\nOPEN file, [mode,] path$",
			Help:    `Opens a file under a number, to read ("I"), to write afresh ("O") or to add to ("A").`,
			Example: "OPEN \"BEST.DAT\" FOR OUTPUT AS #1 : WRITE #1, \"ADA\", 4200 : CLOSE\nOPEN \"I\", #1, \"BEST.DAT\" : INPUT #1, N$, B : CLOSE\nPRINT N$; B",
		},
		{
			Name: "LOF", Sig: "file -> int", Cost: 1, Do: basic.Method((*state).fileSize),
			Help: "The length of an open file, in bytes.", Example: made + `OPEN "I", #1, "OLD.DAT" : PRINT LOF(1)`,
		},
		{
			Name: "KILL", Sig: "path$", Cost: 2 * cost.Disk, Do: basic.Method((*state).kill),
			Help: "Deletes a file.", Example: made + `KILL "OLD.DAT"`,
		},
		{
			Name: "NAME", Sig: "old$, new$", Usage: "NAME old$ AS new$", Cost: 3 * cost.Disk, Do: basic.Method((*state).rename),
			Help: "Renames a file, unless the new name is taken.", Example: made + `NAME "OLD.DAT" AS "NEW.DAT" : KILL "NEW.DAT"`,
		},
	}
}

func (s *state) fileSize(c *basic.Call) error {
	f, err := s.openFile(c.Int64(0))
	if err != nil {
		return err
	}
	return c.ReturnInt(int(f.Size()))
}

func (s *state) kill(c *basic.Call) error { return diskError(s.Machine.Disk.Remove(c.Text(0))) }

func (s *state) rename(c *basic.Call) error {
	if _, err := s.Machine.Disk.Stat(c.Text(1)); err == nil {
		return fileExists.errorf("there is a file %s already", c.Text(1))
	}
	return diskError(s.Machine.Disk.Rename(c.Text(0), c.Text(1)))
}

func writeItems(o output) error {
	for i, v := range o.c.Args()[1:] {
		text := `"` + v.Text() + `"`
		if o.c.Charge(formatCost); v.Is(value.Number) {
			text = strings.TrimSpace(o.text(v))
		}
		if i > 0 {
			text = "," + text
		}
		if err := o.write(text); err != nil {
			return err
		}
	}
	return o.write("\n")
}

func (s *state) lineInput(c *basic.Call) error {
	f, err := s.channel(c)
	line, entered := "", true
	switch {
	case err != nil:
	case f != nil:
		line, err = f.readLine(c)
	default:
		q, _ := basic.Progress[question](c)
		line, entered = s.ask(c, q, c.Text(1))
	}
	switch {
	case err != nil:
		return err
	case !entered:
		return c.Wait()
	}
	return c.ReturnText(line)
}

func (s *state) inputCharacters(c *basic.Call) error {
	read, _ := basic.Progress[[]rune](c)
	for len(*read) < c.Int(0) {
		var text string
		if c.Len() == 1 {
			if text = s.nextKey(s.Machine.Console.ReadKey); text == "" {
				return c.Wait()
			}
		} else if f, err := s.openFile(c.Int64(1)); err != nil {
			return err
		} else if text, err = f.readCharacter(); err != nil || text == "" {
			return cmp.Or(err, f.exhausted())
		}
		c.Charge(1)
		*read = append(*read, []rune(text)...)
	}
	return c.ReturnText(string(*read))
}
