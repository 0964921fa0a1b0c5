package door

import (
	"encoding/binary"
	"time"
)

// Date reads the host's wall clock. The result is in a fixed zone with the host's offset.
func (d *Door) Date() time.Time {
	answer, _ := d.Ask("date", func(o *Outside) ([]byte, error) {
		now := time.Now()
		if o.host.Now != nil {
			now = o.host.Now()
		}
		_, offset := now.Zone()
		return binary.AppendVarint(binary.AppendVarint(nil, now.UnixMilli()), int64(offset)), nil
	})
	millis, size := binary.Varint(answer)
	offset, _ := binary.Varint(answer[max(size, 0):])
	return time.UnixMilli(millis).In(time.FixedZone("", int(offset)))
}
