package door

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"basalt/internal/limits"
)

// Command runs a line in the host's shell, in a host folder ("" for Basalt's
// own), and needs the System permission. It returns ErrPending until the command
// has ended, and then what it wrote to both its outputs, and its exit status.
func (d *Door) Command(line, dir string) (output string, status int, err error) {
	answer, err := d.Poll("command", func(o *Outside) ([]byte, error) {
		if err := o.Permit(System); err != nil {
			return nil, err
		}
		return o.Start("command", func(ctx context.Context) ([]byte, error) { return runCommand(ctx, line, dir) })
	})
	code, size := binary.Varint(answer)
	return string(answer[max(size, 0):]), int(code), err
}

func runCommand(ctx context.Context, line, dir string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "/bin/sh", "-c", line)
	if runtime.GOOS == "windows" {
		cmd = exec.CommandContext(ctx, "cmd", "/c", line)
	}
	var output cappedOutput
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &output, &output
	cmd.WaitDelay = 20 * time.Millisecond // a child left in the background keeps the pipes open
	stopAsGroup(cmd)
	if err := cmd.Run(); cmd.ProcessState == nil {
		return nil, fmt.Errorf("cannot run the command: %w", err)
	}
	return append(binary.AppendVarint(nil, int64(cmd.ProcessState.ExitCode())), output...), nil
}

// cappedOutput keeps the start of what is written to it.
type cappedOutput []byte

func (c *cappedOutput) Write(p []byte) (int, error) {
	*c = append(*c, p[:min(len(p), limits.CommandOutputBytes-len(*c))]...)
	return len(p), nil
}

// Say speaks through the host's speech program. It returns ErrPending until the
// words have been said, and then whether there was a voice to say them.
func (d *Door) Say(text string) (spoken bool, err error) {
	answer, err := d.Poll("say", func(o *Outside) ([]byte, error) {
		if !o.host.Speech {
			return nil, nil
		}
		return o.Start("say", func(ctx context.Context) ([]byte, error) {
			if speak(ctx, text) != nil {
				return nil, nil
			}
			return []byte{1}, nil
		})
	})
	return len(answer) > 0, err
}

// speak gives the text on standard input, where it can never be taken for an option.
func speak(ctx context.Context, text string) error {
	for _, program := range [][]string{{"espeak-ng", "--stdin"}, {"espeak", "--stdin"}, {"say", "-f", "-"}} {
		cmd := exec.CommandContext(ctx, program[0], program[1:]...)
		// Speech programs read [[...]] as commands of their own.
		cmd.Stdin = strings.NewReader(strings.ReplaceAll(text, "[", " "))
		cmd.WaitDelay = 20 * time.Millisecond
		if err := cmd.Run(); !errors.Is(err, exec.ErrNotFound) {
			return err
		}
	}
	return exec.ErrNotFound
}
