package library

import (
	"time"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/machine"
	"basalt/roms/b256/internal/fault"
)

func systemRows() []basic.Builtin {
	const date, clock = `print year; "-"; month + 1; "-"; day`, `print hour; ":"; zfill(minute, 2); ":"; zfill(second, 2)`
	now := func(name string, part func(time.Time) int, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "-> int", Cost: 4, Help: help, Example: example, Do: report(func(s *state) int {
			return part(s.Machine.Now())
		})}
	}
	const caught = "try\n  print 1 / 0\ncatch\n  print "
	return []basic.Builtin{
		now("YEAR", time.Time.Year, "This year, in four digits.", date),
		now("MONTH", func(t time.Time) int { return int(t.Month()) - 1 }, "This month, from 0 for January to 11.", date),
		now("DAY", time.Time.Day, "The day of the month, from 1.", date),
		now("HOUR", time.Time.Hour, "The hour, from 0 to 23.", clock),
		now("MINUTE", time.Time.Minute, "The minute of the hour.", clock),
		now("SECOND", time.Time.Second, "The second of the minute.", clock),
		{
			Name: "MSEC", Sig: "-> int", Cost: 2, Do: basic.Method((*state).msec),
			Help: "The milliseconds since the program started.", Example: "pause 0.25\nprint msec",
		},
		{
			Name: "PAUSE", Sig: "seconds", Cost: 1, Do: basic.Method((*state).pause),
			Help: "Waits.", Example: "print \"Wait for it\"\npause 0.4\nprint \"Now\"",
		},
		{
			Name: "VERSION", Sig: "-> int", Cost: 1, Do: report(func(*state) int { return 2_00_00_11 }),
			Help: "The release of BASIC-256 that this ROM follows: 2000011 is 2.0.0.11.", Example: "print version",
		},
		{
			Name: "OSTYPE", Sig: "-> int", Cost: 1, Do: report(func(*state) int { return 1 }),
			Help: "Always OSTYPE_LINUX, whose way with file names the disk follows on every host.", Example: "print ostype = OSTYPE_LINUX",
		},
		{
			Name: "SYSTEM", Sig: "command$", Cost: 70_000, Do: basic.Method((*state).system),
			Help: "Runs a command of the host, and prints its output; it needs the system permission.", Example: `system "echo hello"`,
		},
		{
			Name: "THROWERROR", Sig: "number", Cost: 100, Do: throw,
			Help: "Raises the error with a number other than 0.", Example: "try\n  throwerror 500\ncatch\n  print lasterror\nend try",
		},
		{
			Name: "LASTERROR", Sig: "-> int", Cost: 1, Do: func(c *basic.Call) error { return c.ReturnInt(lastError(c).Code) },
			Help: "The number of the last error that was caught, or 0.", Example: caught + "lasterror = ERROR_DIVZERO\nend try",
		},
		{
			Name: "LASTERRORLINE", Sig: "-> int", Cost: 2, Do: func(c *basic.Call) error { return c.ReturnInt(lastError(c).Pos.Line()) },
			Help: "The line of the last error that was caught.", Example: caught + "lasterrorline\nend try",
		},
		{
			Name: "LASTERRORMESSAGE", Sig: "-> text", Cost: 100, Do: func(c *basic.Call) error { return returnText(c, fault.Brief(lastError(c))) },
			Help: "The last error that was caught, in words.", Example: caught + "lasterrormessage\nend try",
		},
		{
			Name: "LASTERROREXTRA", Sig: "-> text", Cost: 3, Do: func(c *basic.Call) error { return returnText(c, lastError(c).Detail) },
			Help:    "What SQLite said of the last error that was caught.",
			Example: "dbopen \":memory:\"\ntry\n  dbexecute \"drop table absent\"\ncatch\n  print lasterrorextra\nend try",
		},
	}
}

func (s *state) msec(c *basic.Call) error {
	return c.ReturnInt(int((s.Elapsed(c) - s.started).Milliseconds()))
}

// pause counts the frame that a REFRESH has just waited for, since the original's takes no time.
func (s *state) pause(c *basic.Call) error {
	seconds, first := basic.Progress[float64](c)
	if first {
		*seconds = c.Num(0)
		if s.display.resumed == s.Machine.Frame() {
			s.display.resumed = never
			if *seconds -= 1.0 / machine.FrameRate; *seconds < 0.5/machine.FrameRate {
				return nil
			}
		}
	}
	return s.Sleep(c, *seconds)
}

func (s *state) system(c *basic.Call) error {
	output, _, err := s.Machine.Door.Command(c.Text(0), s.Machine.Disk.HostDir())
	s.Print(c, output)
	return polled(c, err, fault.Unsupported)
}

func throw(c *basic.Call) error {
	if whole(c, 0) == 0 {
		return nil
	}
	return fault.Thrown(fault.Code(whole(c, 0)))
}

func lastError(c *basic.Call) source.Error {
	if e := c.LastError(); e != nil {
		return *e
	}
	return source.Error{}
}
