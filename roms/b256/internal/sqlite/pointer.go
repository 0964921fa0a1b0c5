package sqlite

import (
	"unsafe"

	"modernc.org/libc"
)

// Translated C keeps every pointer, to data or to a function, as a uintptr.
// These are the only conversions.

// at returns what is at an address: in C's memory, or pinned.
func at[T any](address uintptr) *T { return *(**T)(unsafe.Pointer(&address)) }

// address returns that of a pinned object, or of a function that is no closure.
func address[Pointer any](p Pointer) uintptr { return *(*uintptr)(unsafe.Pointer(&p)) }

// function undoes address.
func function[F any](address uintptr) F { return *(*F)(unsafe.Pointer(&address)) }

func sizeOf[T any]() uintptr { return unsafe.Sizeof(*new(T)) }

// withArguments lends C memory for two pointers or variadic arguments.
func withArguments(tls *libc.TLS, use func(memory uintptr)) {
	const size = 16
	defer tls.Free(size)
	use(tls.Alloc(size))
}
