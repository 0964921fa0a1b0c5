package textfile

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestEveryFormOfAFileReadsTheSame(t *testing.T) {
	const clean = "10 PRINT \"café €5\"\n\n20\tEND\n"
	dos := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, file := range map[string]string{
		"clean":              clean,
		"byte order mark":    "\ufeff" + clean,
		"CRLF":               dos,
		"CR":                 strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline":   strings.TrimSuffix(clean, "\n"),
		"Ctrl+Z":             dos + "\x1a",
		"Ctrl+Z mid-line":    strings.TrimSuffix(clean, "\n") + "\x1a\x1a\x00",
		"rubbish after it":   dos + "\x1a\x00\xe5old data",
		"Windows-1252":       "10 PRINT \"caf\xe9 \x805\"\r\n\r\n20\tEND\r\n",
		"UTF-16LE":           inUTF16(binary.LittleEndian, "\ufeff"+dos),
		"UTF-16BE":           inUTF16(binary.BigEndian, "\ufeff"+clean),
		"UTF-16LE, unmarked": inUTF16(binary.LittleEndian, dos+"\x1a"),
		"UTF-16BE, unmarked": inUTF16(binary.BigEndian, clean),
	} {
		if got, err := Decode([]byte(file)); got != clean || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestInterpreterLineKeepsItsPlace(t *testing.T) {
	if got, _ := Decode([]byte("#!/usr/bin/basalt run\r\n10 END")); got != "\n10 END\n" {
		t.Errorf("got %q", got)
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	for file, want := range map[string]string{
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR":             "PNG",
		"PK\x03\x04\x14\x00":                              "zip",
		"\xff\x7a\x12\x0a\x00\x91 \"HI\"\x00\x00\x00\x1a": "tokenized GW-BASIC",
		"\x01\x08\x0b\x08\x0a\x00\x99\"HI\"\x00\x00\x00":  "Commodore",
		"\r\x00\x0a\x09\xf1\"HI\"\r\xff":                  "BBC",
		"abc\x00\x01\x02def":                              "binary",
	} {
		if _, err := Decode([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want a mention of %s", file, err, want)
		}
	}
}

func TestPastedPunctuation(t *testing.T) {
	if got := strings.Map(Plain, "PRINT\u00a0“é”;−1 ’ok"); got != `PRINT "é";-1 'ok` {
		t.Errorf("got %q", got)
	}
	for pair, want := range map[[2]rune]bool{
		{'"', '"'}: true, {'“', '”'}: true, {'“', '"'}: true,
		{'"', '”'}: false, {'“', '’'}: false,
	} {
		if got := ClosesString(pair[0], pair[1]); got != want {
			t.Errorf("ClosesString(%q, %q) = %v", pair[0], pair[1], got)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("\xff\xfe1\x00\r\x00"))
	f.Add([]byte("#!x\r\xe9\x1a"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		if err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("unclean text %q", text)
		}
	})
}
