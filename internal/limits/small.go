package limits

// Limits of the SmallBASIC ROM.
const (
	// ImageMemoryPixels bounds the pixels of all IMAGE objects together.
	ImageMemoryPixels = 64 << 20
	// ShownImages bounds the images that float above the screen at once.
	ShownImages = 4096
	// PatternBytes bounds a pattern of LIKE or FILES.
	PatternBytes = 16 << 10
	// PatternSteps bounds the work of matching one pattern.
	PatternSteps = 50_000_000
	// MatrixSteps bounds the multiplications of one matrix operation.
	MatrixSteps = 2_000_000_000
	// ComparedElements bounds the elements that one comparison or IN looks at.
	ComparedElements = 2 * Elements
	// MethodNesting bounds method calls inside one another in one expression.
	MethodNesting = 6
	// ChainDepth bounds programs that CHAIN programs.
	ChainDepth = 16
	// EventHandlers bounds the DEFINEKEY bindings, and the TIMER routines.
	EventHandlers = 1024
	// EnvironmentBytes bounds the names and values that ENV keeps.
	EnvironmentBytes = 1 << 20
)
