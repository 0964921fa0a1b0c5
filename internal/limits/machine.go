package limits

// The machine's input, disk and connections.
const (
	// TypedKeys is the number of characters that may wait in the keyboard buffer.
	TypedKeys = 4 << 20
	// UnreadKeys is the number of keystrokes that are kept for a program that takes none of them.
	UnreadKeys = 1024
	// InputLine is the number of characters in a typed line.
	InputLine = 1 << 16
	// Touches is the number of fingers and mouse buttons that can be down at once.
	Touches = 16
	// ScriptBytes is the size of an input script.
	ScriptBytes = 16 << 20
	// OpenFiles is the number of files that a program may have open.
	OpenFiles = 256
	// FileBytes is the size of a file that a program reads or writes.
	FileBytes = 128 << 20
	// OpenFileBytes is the combined size of a program's open files.
	OpenFileBytes = 256 << 20
	// PathBytes is the length of a file's path.
	PathBytes = 1024
	// DiskGrowthBytes is how much one run may add to a disk on the host.
	DiskGrowthBytes = 1 << 30
	// ScratchDiskBytes is the capacity of a disk that lives in memory.
	ScratchDiskBytes = 256 << 20
	// Connections is the number of network connections that a program may have open.
	Connections = 64
	// ConnectionBytes is the data that may wait on a connection, in each direction.
	ConnectionBytes = 4 << 20
	// CommandOutputBytes is the output that is kept of a host command.
	CommandOutputBytes = 4 << 20
)

// Carts and replays.
const (
	// CartBytes is the unpacked size of a cart.
	CartBytes = 128 << 20
	// CartFiles is the number of files in a cart.
	CartFiles = 10_000
	// CartSettingsBytes is the size of a cart.toml.
	CartSettingsBytes = 16 << 10
	// ReplayBytes is the unpacked size of a replay.
	ReplayBytes = 384 << 20
	// ReplayFrames is the length of a replay: a week.
	ReplayFrames = 7 * 24 * 60 * 60 * 60
	// MemoryReplayBytes is the packed size of a recording that is kept in memory.
	MemoryReplayBytes = 64 << 20
)
