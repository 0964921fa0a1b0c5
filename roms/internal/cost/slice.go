package cost

import "basalt/basic/value"

// Slicing returns the extra cycles of finding a character in a string where some take several bytes.
func Slicing(text value.Value) int {
	if text.IsASCII() || text.Size() == text.Chars() {
		return 0
	}
	return 4
}
