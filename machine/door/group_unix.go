//go:build unix

package door

import (
	"os/exec"
	"syscall"
)

// stopAsGroup makes cancelling a command end its children too.
func stopAsGroup(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
