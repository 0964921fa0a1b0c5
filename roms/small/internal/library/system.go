package library

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/variant"
)

// system is what a program knows of the machine and has told it.
type system struct {
	command     string
	environment []string // each "name=value"
	zeroTicks   time.Duration
	tracing     bool
	traced      source.Pos
	depth       int // of the programs that CHAIN is running at this moment
}

func systemWords() []basic.Builtin {
	return []basic.Builtin{
		fact("OSNAME", value.OfText("Basalt"), "The name of the operating system."),
		fact("OSVER", value.OfInt(0x010000), "The version of the operating system, as 0xAABBCC."),
		fact("SBVER", value.OfText("12.33 Basalt 64-bit"), "The version of SmallBASIC that this ROM follows."),
		fact("TICKSPERSEC", value.OfInt(1000), "How many TICKS make a second."),
		fact("BPP", value.OfInt(32), "The bits in a pixel."),
		fact("VIDADR", value.OfInt(0), "The address of video memory, which is 0 since it has none."),
		fact("HOME", value.OfText("/"), "The top folder of the disk."),
		memoryWord("BLOAD", "name$[, address]", `"screen.bin"`),
		memoryWord("BSAVE", "name$, address, length", `"screen.bin", 0, 16`),
		{Name: tree.Hidden("ENV"), Sig: "setting$", Cost: 4, Do: basic.Method((*State).setEnvironment)},
		{Name: tree.Hidden("RUN"), Sig: "command$", Cost: commandCost, Do: patiently((*State).runAloud)},
		{
			Name: "COMMAND", Sig: "-> text", Cost: 2, Do: basic.Method(func(s *State, c *basic.Call) error { return c.ReturnText(s.system.command) }),
			Help: "The program's arguments, which OPTION PREDEF COMMAND sets.", Example: "OPTION PREDEF COMMAND easy\nPRINT COMMAND",
		},
		{
			Name: "ENV", Sig: "[name?] -> value", Cost: 4, Do: basic.Method((*State).environment), Usage: "ENV(name)\nENV \"name=value\"",
			Help: `Reads or sets a variable of the machine's own environment; ENV("") lists them all.`, Example: "ENV \"LEVEL=3\"\nPRINT ENV(\"LEVEL\")",
		},
		{
			Name: "FRE", Sig: "[what] -> int", Do: free,
			Help: "The bytes of memory that a program may use.", Example: "PRINT FRE(0)",
		},
		{
			Name: "RND", Sig: "[ignored?] -> float", Usage: "RND", Do: basic.Method(func(s *State, c *basic.Call) error { return c.ReturnFloat(s.Random.Float()) }),
			Help: "A random number that is at least 0 and less than 1.", Example: "PRINT 1 + INT(RND * 6)",
		},
		{
			Name: "RANDOMIZE", Sig: "[seed]", Cost: 1, Do: basic.Method((*State).randomize),
			Help: "Starts RND afresh; the same seed gives the same numbers.", Example: "RANDOMIZE 7\nPRINT RND",
		},
		{
			Name: "RUN", Sig: "command$ -> text", Cost: commandCost, Do: patiently((*State).run), Usage: "RUN(command)\nRUN command",
			Help: "Runs a command of the host, with the system permission, and returns or prints what it wrote.", Example: `PRINT RUN("echo hello")`,
		},
		{
			Name: "EXEC", Sig: "command$", Cost: commandCost, Do: patiently((*State).run),
			Help: "Runs a command of the host, with the system permission, and drops what it wrote.", Example: `EXEC "echo hello"`,
		},
		{
			Name: "CHAIN", Sig: "program?", Cost: 20, Do: patiently((*State).chain),
			Help: "Runs another program, given as a file's name, a string or an array of lines, and then goes on.", Example: `CHAIN "PRINT 6 * 7"`,
		},
	}
}

// commandCost is the cycles for starting a process on the host.
const commandCost = 30_000

func fact(name string, v value.Value, help string) basic.Builtin {
	sig := "-> int"
	if v.Is(value.Text) {
		sig = "-> text"
	}
	return basic.Builtin{Name: name, Sig: sig, Do: func(c *basic.Call) error { return c.Return(v) }, Help: help, Example: "PRINT " + name}
}

func refused(name, why string) func(*State, *basic.Call) error {
	return func(*State, *basic.Call) error { return fmt.Errorf("%s is not available: %s", name, why) }
}

// memoryWord makes the row of a statement that would need addresses.
func memoryWord(name, sig, sample string) basic.Builtin {
	const why = "this machine's memory has no addresses"
	return basic.Builtin{
		Name: name, Sig: sig, Do: basic.Method(refused(name, why)),
		Help: "Is refused, since " + why + ".", Example: "TRY\n  " + name + " " + sample + "\nCATCH e\n  PRINT e\nEND TRY",
	}
}

// free never depends on the host, or on how values happen to be stored.
func free(c *basic.Call) error {
	switch c.IntOr(0, 0) {
	case -1:
		return c.ReturnInt(limits.Elements)
	case -2:
		return c.ReturnInt(limits.CallDepth)
	case -11:
		return c.ReturnInt(0)
	}
	return c.ReturnInt(limits.MemoryBytes)
}

func (s *State) randomize(c *basic.Call) error {
	if c.Len() == 0 {
		s.Random.Seed(uint64(s.Machine.NewSeed()))
	} else {
		s.Random.Seed(uint64(c.Int64(0)))
	}
	return nil
}

func (s *State) findSetting(c *basic.Call, name string) int {
	c.Charge((4 + len(s.system.environment)) * (1 + len(name)/64))
	name += "="
	return slices.IndexFunc(s.system.environment, func(setting string) bool { return strings.HasPrefix(setting, name) })
}

func (s *State) environment(c *basic.Call) error {
	if name := c.TextOr(0, ""); name != "" {
		if i := s.findSetting(c, name); i >= 0 {
			c.Charge(len(s.system.environment[i]) / 16)
			return c.ReturnText(s.system.environment[i][len(name)+1:])
		}
		return c.ReturnText("")
	}
	var settings []value.Value
	for _, setting := range s.system.environment {
		c.Charge(3 + len(setting)/16)
		settings = append(settings, value.OfText(setting))
	}
	return c.Return(variant.List(c, settings...))
}

func (s *State) setEnvironment(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 8)
	name, content, found := strings.Cut(c.Text(0), "=")
	if !found {
		return errors.New(`ENV needs a setting such as "name=value"`)
	}
	size := len(c.Text(0))
	for _, setting := range s.system.environment {
		size += len(setting)
	}
	if size > limits.EnvironmentBytes {
		return fmt.Errorf("the environment would pass the limit of %d bytes", limits.EnvironmentBytes)
	}
	if i := s.findSetting(c, name); i >= 0 {
		s.system.environment = slices.Delete(s.system.environment, i, i+1)
	}
	if content != "" {
		s.system.environment = append(s.system.environment, c.Text(0))
	}
	return nil
}

func (s *State) run(c *basic.Call) error {
	output, _, err := s.Machine.Door.Command(c.Text(0), s.Machine.Disk.HostDir())
	return returnText(c, output, err)
}

func (s *State) runAloud(c *basic.Call) error {
	output, _, err := s.Machine.Door.Command(c.Text(0), s.Machine.Disk.HostDir())
	s.screen.Print(output)
	return s.chargeForScreen(c, err)
}
