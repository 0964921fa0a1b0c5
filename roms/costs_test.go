package roms_test

import (
	"testing"

	"basalt/roms"
	"basalt/roms/internal/romtest"
)

func BenchmarkCosts(b *testing.B) {
	for _, r := range roms.All() {
		b.Run(r.Name, func(b *testing.B) { romtest.Costs(b, r) })
	}
}
