package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// manCommand prints the manual page for packaging. It is made from the help, so that the two agree.
func manCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "man",
		Hidden: true,
		Args:   cobra.NoArgs,
		Run:    func(c *cobra.Command, _ []string) { writeManPage(c.OutOrStdout(), c.Root()) },
	}
}

func writeManPage(w io.Writer, root *cobra.Command) {
	fmt.Fprintf(w, ".TH BASALT 1 \"\" \"Basalt %s\"\n.SH NAME\nbasalt \\- %s\n.SH SYNOPSIS\n.nf\n", version, root.Short)
	var commands []*cobra.Command
	for _, c := range root.Commands() {
		if c.Example != "" { // which cobra's own commands lack
			commands = append(commands, c)
		}
	}
	for _, c := range append([]*cobra.Command{root}, commands...) {
		fmt.Fprintln(w, roff(c.UseLine()))
	}
	fmt.Fprint(w, ".fi\n.SH DESCRIPTION\n")
	describe(w, root)
	fmt.Fprint(w, ".SH COMMANDS\n")
	for _, c := range commands {
		fmt.Fprintf(w, ".SS %s\n", roff(c.Use))
		describe(w, c)
	}
	fmt.Fprint(w, ".SH EXIT STATUS\n")
	for _, s := range statusMeanings() {
		fmt.Fprintf(w, ".TP\n.B %s\n%s\n", s[0], roff(s[1]))
	}
	fmt.Fprint(w, `.SH ENVIRONMENT
.TP
.B BASALT_HOME
The folder for the disk, the carts' saves and the captures; by default ~/.local/share/basalt.
.SH SEE ALSO
HELP at the prompt, and the manual in share/doc/basalt.
`)
}

func describe(w io.Writer, c *cobra.Command) {
	fmt.Fprintln(w, strings.ReplaceAll(roff(c.Long), "\n\n", "\n.PP\n"))
	c.Flags().VisitAll(func(f *pflag.Flag) {
		value, usage := pflag.UnquoteUsage(f)
		fmt.Fprintf(w, ".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff("--"+f.Name), value, roff(usage))
	})
	fmt.Fprintf(w, ".PP\n.EX\n%s\n.EE\n", roff(c.Example))
}

func roff(text string) string {
	return strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "\n.", "\n\\&.").Replace(text)
}
