package limits

// Limits on pictures, text and widgets.
const (
	// CanvasSide is the greatest width or height of a canvas, in pixels.
	CanvasSide = 4096
	// ImageSide is the greatest width or height of an image, in pixels.
	ImageSide = 16384
	// ImagePixels is the greatest area of an image, in pixels.
	ImagePixels = CanvasSide * CanvasSide
	// StoredPixels is the combined area of the pages and widget images of a stored screen.
	StoredPixels = 4 * ImagePixels
	// PolygonPoints is the greatest number of corners of one polygon or polyline.
	PolygonPoints = 20_000
	// FontSize is the size, in pixels, beyond which text grows no larger.
	FontSize = 4096
	// ScrollbackLines is how many lines that left the top of the screen are kept.
	ScrollbackLines = 1000
	// Widgets is the greatest number of widgets that exist at once.
	Widgets = 1000
	// WidgetDrawing bounds the time that one picture's widgets take, which costs a program no cycles. It is in
	// pixels, with a character counted as 128: about 50 screenfuls. A warning stands in for the widgets beyond it.
	WidgetDrawing = 30_000_000
	// WidgetEvents is how many of one frame's events the widgets are offered. The rest go to the program.
	WidgetEvents = 1000
	// WidgetText is the length, in bytes, beyond which an edit field takes no more typing.
	WidgetText = 1 << 16
)

// SnapshotBytes is the memory that the replay viewer fills with snapshots.
const SnapshotBytes = 256 << 20
