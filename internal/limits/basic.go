package limits

// Programs and their values.
const (
	// SourceBytes bounds the size of a program, includes and all.
	SourceBytes = 16 << 20
	// Nesting bounds the depth of brackets, operators and blocks inside one another.
	Nesting = 1000
	// IncludeDepth bounds the depth of files that include files.
	IncludeDepth = 32
	// Variables bounds the names in a program, hidden ones included.
	Variables = 40_000
	// Operands bounds the values that one statement holds at once.
	Operands = 16_000
	// CallDepth bounds the calls and GOSUBs that have not returned.
	CallDepth = 100_000
	// TextBytes bounds the size of one string.
	TextBytes = 128 << 20
	// Elements bounds the elements of one array.
	Elements = 32_000_000
	// Dimensions bounds the subscripts of one array.
	Dimensions = 32
	// Keys bounds the keys of one map.
	Keys = 4_000_000
	// ValueDepth bounds the depth of arrays and maps inside one another.
	ValueDepth = 10_000
	// MemoryBytes bounds the memory of all the values of a program together.
	MemoryBytes = 1 << 30
)
