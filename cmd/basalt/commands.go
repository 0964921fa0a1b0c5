package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"basalt/carts"
	"basalt/machine/replay"
)

// basalt is one use of the command.
type basalt struct {
	options
	digest string // for the last line of standard error
}

func (b *basalt) command() *cobra.Command {
	root := &cobra.Command{
		Use:   "basalt [FILE]",
		Short: "A fantasy computer that boots into BASIC",
		Long: `Basalt is a fantasy computer that boots into BASIC.

With no command it opens a window at the prompt. With --headless it reads typed
lines from standard input instead. A FILE is run, or watched if it is a replay.`,
		Example: `  basalt                          boot the computer
  basalt --rom small              boot it speaking SmallBASIC
  basalt run game.bas             run a listing, whatever its dialect
  basalt new lander               start a cart of your own
  echo 'PRINT 6*7' | basalt --headless`,
		Version:                    version,
		Args:                       fileOrNothing,
		RunE:                       func(_ *cobra.Command, args []string) error { return b.open(args) },
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
	}
	b.addMachineFlags(root)
	root.SetVersionTemplate("basalt {{.Version}}\n")
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(b.runCommand(), b.checkCommand(), b.replayCommand(), b.newCommand(), packCommand(), manCommand())
	return root
}

func (b *basalt) open(args []string) error {
	switch {
	case len(args) == 0:
		return b.boot()
	case strings.HasSuffix(strings.ToLower(args[0]), replay.Extension):
		return b.replay(args[0])
	}
	return b.run(args[0])
}

func (b *basalt) runCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "run FILE|CART",
		Short: "Run a program or a cart",
		Long: `Run a source file, a cart's folder, a .cart file, or a bundled cart by its name.
Without --rom, the dialect is worked out from the file.`,
		Example: `  basalt run game.bas --record best.replay
  basalt run --headless --seed 1 quiz.bas < answers.txt
  basalt run --headless --frames 300 --gif spin.gif spin.kbs`,
		Args:              one("a program or a cart"),
		ValidArgsFunction: completeCart,
		RunE:              func(_ *cobra.Command, args []string) error { return b.run(args[0]) },
	}
	b.addMachineFlags(c)
	return c
}

func (b *basalt) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "check FILE...",
		Short:   "Compile programs without running them",
		Long:    "Compile programs or carts without running them, and report their errors.",
		Example: "  basalt check --rom classic *.bas",
		RunE: func(c *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usageError(c, errors.New("check needs a program or a cart"))
			}
			return b.check(args)
		},
	}
	b.addROMFlag(c)
	return c
}

func (b *basalt) replayCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "replay FILE",
		Short: "Watch, verify or export a replay",
		Long: `Watch a replay in the window. With --verify, --headless, --digest, --frames or a
capture flag, play it without one, as fast as possible, and fail if it does not match.`,
		Example: `  basalt replay best.replay
  basalt replay best.replay --verify
  basalt replay best.replay --gif best.gif --wav best.wav`,
		Args: one("a replay"),
		RunE: func(_ *cobra.Command, args []string) error { return b.replay(args[0]) },
	}
	c.Flags().BoolVar(&b.verify, "verify", false, "check that the run still comes out as it was recorded")
	b.addOutputFlags(c)
	return c
}

func (b *basalt) newCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "new NAME",
		Short:   "Start a cart in a new folder",
		Long:    "Start a cart in a new folder, with a small program to change.",
		Example: "  basalt new lander --rom best",
		Args:    one("a name for the cart"),
		RunE:    func(_ *cobra.Command, args []string) error { return b.newCart(args[0]) },
	}
	b.addROMFlag(c)
	return c
}

func packCommand() *cobra.Command {
	var output string
	c := &cobra.Command{
		Use:     "pack DIR",
		Short:   "Pack a cart's folder into one file",
		Long:    "Pack a cart's folder into one file to share. The same files give the same bytes.",
		Example: "  basalt pack lander -o lander.cart",
		Args:    one("a cart's folder"),
		RunE:    func(_ *cobra.Command, args []string) error { return pack(args[0], output) },
	}
	c.Flags().StringVarP(&output, "output", "o", "", "the `file` to write (default: the folder's name, with "+carts.Extension+")")
	return c
}

// one requires a single argument.
func one(what string) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return usageError(c, fmt.Errorf("%s needs %s", c.Name(), what))
		case len(args) > 1:
			return usageError(c, fmt.Errorf("%s takes only %s, but %q follows it", c.Name(), what, args[1]))
		}
		return nil
	}
}

// fileOrNothing lets a file manager or a "#!" line name a file with no command.
func fileOrNothing(c *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err == nil {
		return one("a file")(c, args)
	}
	hint := ""
	if similar := c.SuggestionsFor(args[0]); len(similar) > 0 {
		hint = fmt.Sprintf("; did you mean %q?", similar[0])
	} else if _, err := carts.Bundled(args[0]); err == nil {
		hint = fmt.Sprintf("; did you mean \"run %s\"?", args[0])
	}
	return usageError(c, fmt.Errorf("there is no command or file %q%s", args[0], hint))
}

// completeCart offers the bundled carts that a word could begin, unless it could begin a file's name.
func completeCart(_ *cobra.Command, _ []string, word string) ([]string, cobra.ShellCompDirective) {
	if files, _ := filepath.Glob(word + "*"); len(files) > 0 {
		return nil, cobra.ShellCompDirectiveDefault
	}
	unlike := func(name string) bool { return !strings.HasPrefix(name, word) }
	return slices.DeleteFunc(carts.BundledNames(), unlike), cobra.ShellCompDirectiveDefault
}

func usageError(c *cobra.Command, err error) error {
	return fmt.Errorf("%w\nfor help: %s --help", err, c.CommandPath())
}
