package limits

// Limits of the BASIC-256 ROM.
const (
	// Sprites is the number of sprites that SPRITEDIM makes.
	Sprites = 10_000
	// SpritePixels is the area of all the sprites' images together.
	SpritePixels = 64 << 20
	// SpriteCycles is the work of drawing the sprites once. Those past it are left out.
	SpriteCycles = 10_000_000
	// WrappedBytes is the part of a string that TEXT draws in a box.
	WrappedBytes = 1 << 20
	// SQLMemoryBytes is the memory of all databases together, temporary tables included.
	SQLMemoryBytes = 256 << 20
	// SQLValueBytes is the size of one SQL statement, string or row.
	SQLValueBytes = 16 << 20
	// SQLResultBytes is the size of the open record sets together.
	SQLResultBytes = 64 << 20
	// SQLFileBytes is the size of a database file, or of its journal.
	SQLFileBytes = 1 << 30
)
