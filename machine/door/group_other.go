//go:build !unix

package door

import "os/exec"

// stopAsGroup does nothing where there are no process groups: cancelling ends the command alone.
func stopAsGroup(*exec.Cmd) {}
