package compute

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"basalt/basic"
	"basalt/basic/value"
)

func calendar() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "JULIAN", Sig: "date? -> int | day, month, year -> int", Cost: 20, Do: ofDate(0, julian),
			Help: `The Julian day number of a date, given as "day/month/year" or as three numbers.`, Example: `PRINT JULIAN("1/3/2024") - JULIAN(1, 2, 2024)`,
		},
		{
			Name: "WEEKDAY", Sig: "date? -> int | day, month, year -> int", Cost: 20,
			Do:   ofDate(0, func(c *basic.Call, day time.Time) error { return c.ReturnInt(int(day.Weekday())) }),
			Help: "The day of the week of a date or a Julian day, from 0 for Sunday.", Example: "PRINT WEEKDAY(20, 7, 1969)",
		},
		{
			Name: "DATEFMT", Sig: "pattern$, date? -> text | pattern$, day, month, year -> text", Cost: 25, Do: ofDate(1, formatDate),
			Help:    "Writes a date by a pattern, in which D and M give numbers, DDD and MMM short names, four of them full names, and YYYY the year.",
			Example: `PRINT DATEFMT("DDDD, D MMM YYYY", 20, 7, 1969)`,
		},
		{
			Name: "DATEDMY", Sig: "date?, &day?, &month?, &year?", Cost: 20, Do: dateParts,
			Help: "Takes a date or a Julian day apart.", Example: "DATEDMY DATE, d, m, y\nPRINT y",
		},
		{
			Name: "TIMEHMS", Sig: "time?, &hours?, &minutes?, &seconds?", Cost: 12, Do: timeParts,
			Help: `Takes "hours:minutes:seconds", or a number of seconds, apart.`, Example: "TIMEHMS 3725, h, m, s\nPRINT h, m, s",
		},
	}
}

const (
	julianOf1970 = 2440588
	daySeconds   = 24 * 60 * 60
)

// triple reads three whole numbers between separators.
func triple(text, separator string) (parts [3]int, ok bool) {
	const longest = 64
	words := strings.Split(text[:min(len(text), longest)], separator)
	if len(words) != len(parts) {
		return parts, false
	}
	for i, word := range words {
		n, err := strconv.ParseUint(strings.TrimSpace(word), 10, 24)
		if err != nil {
			return parts, false
		}
		parts[i] = int(n)
	}
	return parts, true
}

// dateAt reads the date in count arguments from one on.
func dateAt(c *basic.Call, first, count int) (time.Time, error) {
	var parts [3]int
	switch v := c.Arg(first); {
	case count == 3:
		parts = [3]int{c.Int(first), c.Int(first + 1), c.Int(first + 2)}
	case v.Is(value.Number):
		return time.Unix(int64(c.Int(first)-julianOf1970)*daySeconds, 0).UTC(), nil
	default:
		var ok bool
		if parts, ok = triple(v.Text(), "/"); !ok {
			return time.Time{}, fmt.Errorf(`%.30q is not a date: write "day/month/year"`, v.Text())
		}
		if parts[2] < 100 {
			parts[2] += 2000
		}
	}
	day, month, year := parts[0], parts[1], parts[2]
	if day < 1 || day > 31 || month < 1 || month > 12 || year < 0 {
		return time.Time{}, fmt.Errorf("there is no date %d/%d/%d", day, month, year)
	}
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC), nil
}

func ofDate(first int, f func(*basic.Call, time.Time) error) func(*basic.Call) error {
	return func(c *basic.Call) error {
		day, err := dateAt(c, first, c.Len()-first)
		if err != nil {
			return err
		}
		return f(c, day)
	}
}

func julian(c *basic.Call, day time.Time) error {
	return c.Return(value.OfInt(day.Unix()/daySeconds + julianOf1970))
}

func formatDate(c *basic.Call, day time.Time) error {
	c.Charge(5 * len(c.Text(0)))
	var out strings.Builder
	for pattern := c.Text(0); pattern != ""; {
		letter, run := pattern[0]|0x20, 1
		if !strings.Contains("dmy", string(letter)) {
			out.WriteByte(pattern[0])
			pattern = pattern[1:]
			continue
		}
		for run < len(pattern) && pattern[run]|0x20 == letter {
			run++
		}
		switch pattern = pattern[run:]; letter {
		case 'd':
			out.WriteString(day.Format([...]string{"2", "02", "Mon", "Monday"}[min(run, 4)-1]))
		case 'm':
			out.WriteString(day.Format([...]string{"1", "01", "Jan", "January"}[min(run, 4)-1]))
		default:
			year := strings.Repeat("0", run) + strconv.Itoa(day.Year())
			out.WriteString(year[len(year)-run:])
		}
	}
	return c.ReturnText(out.String())
}

func setInts(c *basic.Call, first int, numbers ...int) error {
	for i, n := range numbers {
		c.SetArg(first+i, value.OfInt(int64(n)))
	}
	return nil
}

func dateParts(c *basic.Call) error {
	day, err := dateAt(c, 0, 1)
	if err != nil {
		return err
	}
	return setInts(c, 1, day.Day(), int(day.Month()), day.Year())
}

func timeParts(c *basic.Call) error {
	if c.Arg(0).Is(value.Number) {
		seconds := c.Int(0)
		return setInts(c, 1, seconds/3600, seconds/60%60, seconds%60)
	}
	parts, ok := triple(c.Text(0), ":")
	if !ok || parts[0] > 23 || parts[1] > 59 || parts[2] > 59 {
		return fmt.Errorf(`%.30q is not a time: write "hours:minutes:seconds"`, c.Text(0))
	}
	return setInts(c, 1, parts[:]...)
}
