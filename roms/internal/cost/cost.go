// Package cost prices the work that several ROMs do alike. Replays depend on
// these numbers, so they never change.
package cost

const (
	// Disk is the cycles of one request to the disk.
	Disk = 700

	// BytesPerCycle is how much text one cycle searches, joins, or moves to or from a file.
	BytesPerCycle = 16
)
