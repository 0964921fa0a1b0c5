package disk

import (
	"io/fs"
	"path"
	"strings"

	"basalt/machine/door"
)

// Recall adds to a scratch disk what a journal shows of the disk that it was
// recorded on: the files that were read, as they were before they were changed,
// and the directories that were used. A run that is taken over finds them there.
func (m *Memory) Recall(journal door.Journal) {
	settled, firstSize := map[string]bool{}, map[string]int64{}
	for _, entry := range journal {
		verb, name, ok := strings.Cut(entry.Topic, " /")
		if !ok || !fs.ValidPath(name) || settled[name] {
			continue
		}
		// What does not fit is left out.
		if entry.Err == nil {
			_ = m.Mkdir(path.Dir(name))
		}
		switch {
		case entry.Err != nil:
			settled[name] = entry.Err.Cause == door.NotExist
		case verb == verbRead:
			data := entry.Answer
			if size, opened := firstSize[name]; opened { // the rest was appended
				data = data[:min(size, int64(len(data)))]
			}
			_ = m.Add(name, data)
			settled[name] = true
		case verb == verbEnter || verb == verbList:
			_ = m.Mkdir(name)
		case verb == verbOpen:
			info, _ := decodeInfo(entry.Answer)
			if _, opened := firstSize[name]; !opened {
				firstSize[name] = info.Size
			}
			settled[name] = info.Size == 0
		case verb == verbWrite && len(entry.Answer) == 0: // an open file is read before its old part is written to
		case changes(verb):
			settled[name] = true
		}
	}
}
