package textfile

// Plain returns the typewriter character for which r stands in a listing that
// was pasted from a web page or a word processor: a space for the no-break,
// typographic and invisible spaces, a straight quote for a curly one, and a hyphen
// for a minus sign or an en dash. Lexers apply it to everything outside a string.
func Plain(r rune) rune {
	switch {
	case r < 0xa0:
		return r
	case r == '\u00a0', r >= '\u2000' && r <= '\u200b', r == '\u202f', r == '\u205f', r == '\u3000', r == '\ufeff':
		return ' '
	case r == '“', r == '”', r == '„', r == '″':
		return '"'
	case r == '‘', r == '’':
		return '\''
	case r == '−', r == '–', r == '‑':
		return '-'
	}
	return r
}

// ClosesString reports whether r ends a string that began with the quote open.
// After a straight quote, curly quotes are ordinary text; after a curly one,
// any quote of its kind ends the string.
func ClosesString(open, r rune) bool {
	return r == open || open != Plain(open) && Plain(r) == Plain(open)
}
