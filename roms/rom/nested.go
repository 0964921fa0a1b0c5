package rom

import (
	"basalt/basic"
	"basalt/basic/source"
)

// Nested compiles a program that a built-in runs inside the current one, on
// the same host. The error is a *source.Error.
func (r *ROM) Nested(file *source.File, host Host) (*basic.VM, error) {
	program, err := r.parse(&Source{File: file, read: host.Hardware().Machine.Disk.ReadFile})
	if err != nil {
		return nil, err
	}
	return basic.New(r.Dialect, program, host)
}
