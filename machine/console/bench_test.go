package console

import (
	"strings"
	"testing"

	"basalt/machine/input"
	"basalt/video"
)

// BenchmarkPrint checks the price of text: it should not take much over 30 ns for each cycle that it costs.
func BenchmarkPrint(b *testing.B) {
	for _, sample := range []string{"ab, ", "é世a ", "╬", "\n"} {
		b.Run(strings.TrimSpace(sample), func(b *testing.B) {
			c, text := New(video.NewScreen().Text, new(input.State)), strings.Repeat(sample, 2000)
			var cycles int64
			for b.Loop() {
				cycles += c.Print(text).Cycles()
				if err := c.Flush(nil, true); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(cycles), "ns/cycle")
		})
	}
}
