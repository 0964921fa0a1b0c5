// Package limits holds every bound that Basalt puts on programs and files.
// docs/limits.md is generated from these constants and their comments.
package limits
