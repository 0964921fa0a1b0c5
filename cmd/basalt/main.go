// Basalt is a fantasy computer that boots into BASIC. Run "basalt --help" for
// its commands; docs/command-line.md describes them in full.
package main

import (
	"fmt"
	"os"
	"runtime/debug"

	"basalt/internal/fault"
)

const version = "1.0.0"

func main() {
	tuneCollector()
	var b basalt
	s := report(os.Stderr, guard(b.command().Execute))
	if b.digest != "" {
		fmt.Fprintln(os.Stderr, "digest", b.digest)
	}
	os.Exit(int(s))
}

// guard calls work, and returns its error or its panic.
func guard(work func() error) (err error) {
	if crash := fault.Catch(func() { err = work() }); crash != nil {
		return crash
	}
	return err
}

// tuneCollector trades memory for speed while the heap is small, and collects
// harder as a program nears its limit of about 1 GiB.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(1536 << 20)
	}
}
