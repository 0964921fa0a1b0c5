package roms_test

import (
	"encoding/binary"
	"hash/crc32"
	"strings"
	"testing"

	"basalt/roms"
	"basalt/roms/internal/romtest"
)

func TestAPictureThatClaimsToBeEnormous(t *testing.T) {
	header := []byte("IHDR\x00\x0f\x00\x00\x00\x0f\x00\x00\x08\x06\x00\x00\x00")
	png := binary.BigEndian.AppendUint32(append([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\x0d"), header...), crc32.ChecksumIEEE(header))
	for name, program := range map[string]string{"mini": `10 IMAGE "big.png", 0, 0`, "best": `DRAW IMAGE "big.png", 0, 0`} {
		r, err := roms.Named(name)
		if err != nil {
			t.Fatal(err)
		}
		got := romtest.Run(t, r, program+"\n", romtest.Setup{Files: map[string]string{"big.png": string(png)}})
		if got.Err == nil || !strings.Contains(got.Err.Message, "limit") {
			t.Errorf("%s: got %v, want the limit named", name, got.Err)
		}
	}
}
