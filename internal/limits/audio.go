package limits

// Limits on sound.
const (
	// Voices is how many unqueued notes sound at once. One more takes the voice of the oldest.
	Voices = 32
	// SoundChannels is the number of note queues that play side by side.
	SoundChannels = 16
	// QueuedNotes is how many notes may wait in one queue.
	QueuedNotes = 65536
	// CurvePoints is the resolution of a pitch or volume curve. A longer one is thinned out.
	CurvePoints = 4096
	// NoteSeconds is the length of the longest note. A longer one is cut short.
	NoteSeconds = 24 * 60 * 60
	// ClipSamples is the length of the longest WAV or MP3 clip: half an hour at 48 kHz.
	ClipSamples = 30 * 60 * 48000
)
