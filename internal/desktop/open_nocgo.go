//go:build !cgo

package desktop

import "errors"

// Open would open the window, which needs cgo.
func Open(captures string) (*Desktop, error) {
	return nil, errors.New("this copy of Basalt was built without one (CGO_ENABLED=0)")
}
