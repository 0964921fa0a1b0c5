package machine

import (
	"encoding"

	"basalt/video"
)

func marshalScreen(s *video.Screen) ([]byte, error) {
	if m, ok := any(s).(encoding.BinaryMarshaler); ok {
		return m.MarshalBinary()
	}
	return nil, nil
}

func unmarshalScreen(s *video.Screen, data []byte) error {
	if m, ok := any(s).(encoding.BinaryUnmarshaler); ok {
		return m.UnmarshalBinary(data)
	}
	return nil
}
