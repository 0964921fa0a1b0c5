package limits

// Limits of the SmallBASIC ROM.
const (
	// ShownImages bounds the images that float above the screen at once.
	ShownImages = 4096
	// ShownPixels bounds the area of those images together, and of those in forms.
	ShownPixels = 64 << 20
	// ShownImageCycles bounds the work of drawing the floating images once. Those past it are left out.
	ShownImageCycles = 10_000_000
	// ScreenCycles bounds what one statement prints or draws.
	ScreenCycles = 50_000_000
	// MacroBytes bounds the string of one DRAW or PLAY.
	MacroBytes = 1 << 20
	// DelimiterBytes bounds the part of a delimiter of INPUT or SINPUT that counts.
	DelimiterBytes = 256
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
