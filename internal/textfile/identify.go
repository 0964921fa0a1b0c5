package textfile

import (
	"bytes"
	"strings"
)

const saveAsText = "; have the BASIC that wrote it save or list it as text"

// identify says what a file is, given its bytes and their reading as text.
// It returns "" for a text file.
func identify(data []byte, text string) string {
	starts := func(prefixes ...string) bool {
		for _, prefix := range prefixes {
			if bytes.HasPrefix(data, []byte(prefix)) {
				return true
			}
		}
		return false
	}
	switch {
	case starts("\x89PNG"):
		return "a PNG picture"
	case starts("\xff\xd8\xff"):
		return "a JPEG picture"
	case starts("GIF87a", "GIF89a"):
		return "a GIF picture"
	case starts("%PDF-"):
		return "a PDF document"
	case starts(`{\rtf`):
		return "a rich text document; save it as plain text"
	case starts("PK\x03\x04", "PK\x05\x06"):
		return "a zip archive"
	case starts("\x1f\x8b"):
		return "a gzip archive"
	case !isBinary(text):
		return ""
	case starts("\xff"):
		return `a tokenized GW-BASIC or MSX program; load it there and use SAVE "NAME",A`
	case starts("\xfe"):
		return "a protected GW-BASIC program"
	case starts("\xfc"):
		return "a QuickBASIC fast-load program" + saveAsText
	case starts("\x01\x08", "\x01\x04", "\x01\x10", "\x01\x12", "\x01\x1c"):
		return "a tokenized Commodore program" + saveAsText
	case starts("\r") && bytes.HasSuffix(data, []byte("\r\xff")):
		return "a tokenized BBC BASIC program" + saveAsText
	case starts("ZXTape!", "\x13\x00\x00"):
		return "a ZX Spectrum tape image"
	case starts("SBEx", "SBUn"):
		return "a compiled SmallBASIC program; open its .bas source instead"
	case starts("\x7fELF", "MZ", "\xcf\xfa\xed\xfe"):
		return "a program in machine code"
	case starts("SQLite format 3"):
		return "an SQLite database"
	case starts("BM"):
		return "a BMP picture"
	case starts("RIFF", "OggS", "ID3"):
		return "a sound or video file"
	}
	return "binary data, or a tokenized program"
}

// isBinary allows the few control characters that listings keep in strings,
// such as bells and escapes, but no NUL.
func isBinary(text string) bool {
	controls := 0
	for _, b := range []byte(text) {
		if b < ' ' && !strings.ContainsRune("\a\b\t\n\v\f\r\x1b", rune(b)) {
			controls++
		}
	}
	return strings.Contains(text, "\x00") || controls > 2+len(text)/20
}
