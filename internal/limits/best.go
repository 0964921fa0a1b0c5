package limits

// Limits of the BestBASIC ROM.
const (
	// TabColumn is the furthest column that TAB and OPTION TAB can name.
	TabColumn = 1 << 16
	// FilePointers is the number of files whose positions a program may have moved.
	FilePointers = 100_000
)
