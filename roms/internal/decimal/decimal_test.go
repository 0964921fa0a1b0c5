package decimal

import "testing"

func TestSigned(t *testing.T) {
	for _, test := range []struct {
		text string
		n    float64
		size int
	}{
		{"12 apples", 12, 2}, {"-.5e+2x", -50, 6}, {"+7.", 7, 3}, {"1ELSE", 1, 1}, {"2e-", 2, 1}, {"1.2.3", 1.2, 3},
		{"", 0, 0}, {".", 0, 0}, {"-", 0, 0}, {".e1", 0, 0}, {"inf", 0, 0}, {"0x10", 0, 1}, {"1_0", 1, 1},
	} {
		if n, size := Signed(test.text); n != test.n || size != test.size {
			t.Errorf("%q reads as %v in %d bytes, want %v in %d", test.text, n, size, test.n, test.size)
		}
	}
}

func TestRounded(t *testing.T) {
	for _, test := range []struct {
		f      float64
		places int
		want   string
	}{
		{1.005, 2, "1.01"}, {99.96, 1, "100"}, {0.004, 2, "0"}, {0.005, 2, "0.01"}, {0.0004, 2, "0"}, {1250, -2, "1300"}, {0, 3, "0"}, {5, 3, "5"},
	} {
		if got := Of(test.f, Shortest).Rounded(test.places).String(); got != test.want {
			t.Errorf("%v to %d places is %s, want %s", test.f, test.places, got, test.want)
		}
	}
}
