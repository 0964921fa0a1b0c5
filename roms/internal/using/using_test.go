package using

import (
	"strconv"
	"strings"
	"testing"
)

// items reads a list of values, of which those that look like numbers are.
func items(list string) (all []Item) {
	for text := range strings.FieldsSeq(list) {
		n, err := strconv.ParseFloat(text, 64)
		all = append(all, Item{Text: text, Number: n, IsNumber: err == nil})
	}
	return all
}

func TestFormat(t *testing.T) {
	for _, test := range []struct {
		style                 Style
		picture, values, want string
	}{
		{Microsoft, "##.##|", ".78 987.654 -.004 1.005 9.999", " 0.78|%987.65|-0.00| 1.01|10.00|"},
		{Microsoft, "#.## .## #", "-.5 .25 .4", "-.50 .25 0"},
		{Microsoft, "+##.# ##.#- ##+", "5.25 -6 7", " +5.3  6.0-  7+"},
		{Microsoft, "**#.# $$###.## **$##.##", "12.39 -56.78 2.34", "*12.4  -$56.78 ***$2.34"},
		{Microsoft, "#######,.##", "1234567.5", "%1,234,567.50"},
		{Microsoft, "##.##^^^^ .####^^^^- +.##^^^^", "234.56 -888888 123", " 2.35E+02 .8889E+06- +.12E+03"},
		{Microsoft, "##.#^^^^", "9.99", " 1.0E+01"},
		{Microsoft, `! \  \ & _#`, "éa añobcd all", "é añob all #"},
		{Microsoft, "a ## b ## c", "1", "a  1 b "},
		{Lenient, "0000 00.0 ##", "-7 3.14 1234", "-007 03.1 1234"},
		{Lenient, `<&> \  \|`, "1.5 ab", "<1.5> ab  |"},
		{Lenient, "$#,###.## at ##, ##.", "1234.5 7 8", "$1,234.50 at  7,  8."},
		{Lenient, "00-00", "1 2", "01-02"},
	} {
		got, err := test.style.Format(test.picture, items(test.values))
		if got != test.want || err != nil {
			t.Errorf("%q with %s: got %q, %v, want %q", test.picture, test.values, got, err, test.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for picture, values := range map[string]string{"###": "text", "&": "1", "plain": "1", "": "1"} {
		if got, err := Microsoft.Format(picture, items(values)); err == nil {
			t.Errorf("%q with %s: got %q, want an error", picture, values, got)
		}
	}
}
