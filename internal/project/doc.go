// Package project has the tests of the tree as a whole: that imports run the
// right way, that the examples in the docs work, and that the generated pages
// are current. To write those pages again:
//
//	go test ./internal/project -update
package project
