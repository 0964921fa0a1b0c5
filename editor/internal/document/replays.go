package document

import (
	"errors"
	"io/fs"
	"path"
	"strings"

	"basalt/machine/replay"
)

// replayName adds the extension of replays to a name that lacks it, so that a replay never replaces a program.
func replayName(name string) string {
	if strings.EqualFold(path.Ext(name), replay.Extension) {
		return name
	}
	return name + replay.Extension
}

// ReadReplay reads a replay on the shell's disk. The extension may be left out.
func (l *Library) ReadReplay(name string) (*replay.Replay, error) {
	data, err := l.ReadFile(replayName(name))
	if errors.Is(err, fs.ErrNotExist) {
		if exact, exactErr := l.ReadFile(name); exactErr == nil {
			data, err = exact, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return replay.Decode(data)
}

// WriteReplay writes a replay file on the shell's disk, and returns its full name.
func (l *Library) WriteReplay(name string, file []byte) (string, error) {
	name = replayName(name)
	return name, l.WriteFile(name, file)
}
