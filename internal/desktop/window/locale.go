//go:build cgo

package window

/*
#include <locale.h>

static void useUTF8(void) { setlocale(LC_CTYPE, "C.UTF-8"); }
*/
import "C"

// useUTF8 tells the C library what Go's strings are. In the plain C locale, which
// a Go program starts in, X11 refuses or garbles a title that is not ASCII.
func useUTF8() { C.useUTF8() }
