package rom

import (
	"io/fs"
	"path"
	"strings"

	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/internal/textfile"
)

// A ReadFunc reads a file from the program's disk, by a path from the
// program's folder, or from the disk's root if it starts with "/".
type ReadFunc func(name string) ([]byte, error)

// A Source is what a parser reads.
type Source struct {
	File *source.File

	// Typed, if not nil, is a line typed at the prompt. See ROM.Parse.
	Typed *source.File

	// Earlier are the lines typed before Typed, oldest first, for the names that they define.
	Earlier []*source.File

	read      ReadFunc
	size      int
	depths    map[*source.File]int
	tolerated []*source.Error
}

// Tolerate reports a fault that does not keep the program from starting, such
// as a line that has become a tree.Fault. It fails a check, and counts against
// the ROM when a file's dialect is being worked out.
func (s *Source) Tolerate(fault *source.Error) { s.tolerated = append(s.tolerated, fault) }

// Include reads and decodes the file that a program names at a place. The name
// is relative to the including file, or to the disk's root if it starts with
// "/". One file always gets the same Name, bar the case of its letters.
func (s *Source) Include(at source.Pos, name string) (*source.File, error) {
	depth := s.depths[at.File] + 1
	if depth > limits.IncludeDepth {
		return nil, source.Errorf(at, "includes are nested past the limit of %d: does %s include itself?", limits.IncludeDepth, name)
	}
	name = strings.ReplaceAll(name, `\`, "/")
	if !path.IsAbs(name) {
		name = path.Join(path.Dir(at.File.Name), name)
	}
	name = path.Clean(name)

	data, err := []byte(nil), fs.ErrNotExist
	if s.read != nil {
		data, err = s.read(name)
	}
	text := ""
	if err == nil {
		text, err = textfile.Decode(data)
	}
	if err != nil {
		return nil, source.Errorf(at, "cannot include %s: %v", name, err)
	}
	file := source.NewFile(name, text)
	file.Numbered = at.File.Numbered
	if err := s.count(file); err != nil {
		return nil, source.Place(err, at)
	}
	if s.depths == nil {
		s.depths = map[*source.File]int{}
	}
	s.depths[file] = depth
	return file, nil
}

func (s *Source) count(file *source.File) error {
	const least = 4 << 10 // so that empty files cannot be included without end
	if s.size += max(len(file.Text), least); s.size > limits.SourceBytes+least {
		return source.TooLarge.Errorf("the program and its includes pass the limit of %d MiB", limits.SourceBytes>>20)
	}
	return nil
}
