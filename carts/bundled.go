package carts

import (
	"embed"
	"io/fs"
)

// bundled holds a folder for each cart that comes with Basalt.
//
//go:embed bundled
var bundled embed.FS

// BundledNames lists the carts that come with Basalt, in alphabetical order.
func BundledNames() []string {
	entries, _ := bundled.ReadDir("bundled") // it is embedded
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names
}

// Bundled opens a cart that comes with Basalt.
func Bundled(name string) (*Cart, error) {
	tree, err := fs.Sub(bundled, "bundled/"+name)
	if err != nil {
		return nil, err
	}
	c, err := openTree(name, BuiltIn, tree)
	if err == nil {
		c.Path = name
	}
	return c, err
}
