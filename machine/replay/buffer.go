package replay

import (
	"fmt"

	"basalt/internal/limits"
)

// A Buffer holds a recording in memory, up to limits.MemoryReplayBytes.
type Buffer struct{ data []byte }

// Write implements io.Writer.
func (b *Buffer) Write(p []byte) (int, error) {
	if len(b.data)+len(p) > limits.MemoryReplayBytes {
		return 0, fmt.Errorf("the recording stops short at its limit of %d MiB", limits.MemoryReplayBytes>>20)
	}
	b.data = append(b.data, p...)
	return len(p), nil
}

// Bytes returns the replay file so far.
func (b *Buffer) Bytes() []byte { return b.data }
