package gfx

// Work measures what an operation cost. Storing one opaque pixel of a run is 1.
type Work int64

// The price list. Recorded runs depend on it, so it never changes.
const (
	workPerCycle Work = 64

	storeWork   Work = 1   // a pixel of an opaque or replacing run
	blendWork   Work = 18  // a pixel of a translucent run
	spanWork    Work = 48  // finding and starting a run
	stepWork    Work = 24  // a pixel of a thin line, or a row of a polygon's edge
	testWork    Work = 12  // a pixel examined by an arc, a letter or a flood fill
	sampleWork  Work = 16  // a pixel of a scaled or rotated image
	copyWork    Work = 6   // a pixel of an image at its own size
	shapeWork   Work = 128 // setting up a shape, or one side of a polygon
	measureWork Work = 96  // measuring a character
	edgeWork    Work = 96  // an edge of a letter
	codecWork   Work = 192 // decoding or encoding a pixel
)

// Cycles returns the machine cycles that the work costs, beyond the statement that asked for it.
func (w Work) Cycles() int64 { return int64(w / workPerCycle) }
