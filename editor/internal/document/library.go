package document

import (
	"encoding/json"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"basalt/carts"
	"basalt/internal/atomicfile"
	"basalt/machine"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/roms"
	"basalt/roms/rom"
)

// A Library is the shell's disk, and the way from it, or from the host, to documents.
type Library struct {
	folder
	home string
}

// NewLibrary returns the library in the user's Basalt folder.
func NewLibrary(home string) *Library {
	l := &Library{home: home}
	l.folder = openFolder(machine.Config{Store: disk.NewFolder(l.Root())})
	return l
}

// A folder is a machine's disk, used outside any run.
type folder struct {
	*disk.Disk
	door *door.Door
}

func openFolder(c machine.Config) folder {
	d := door.Live(door.Host{})
	return folder{disk.New(d, c.Store, c.Dir), d}
}

// hostPath returns where a name is, or would be, on the host.
func (f folder) hostPath(name string) (string, error) {
	answer, err := f.door.Ask("locate", func(outside *door.Outside) ([]byte, error) {
		store, located, err := f.Locate(outside, name)
		if err == nil {
			located, err = store.HostPath(located)
		}
		return []byte(located), err
	})
	return string(answer), err
}

// Root returns the host folder that is the shell's disk.
func (l *Library) Root() string { return filepath.Join(l.home, "disk") }

// Blank returns an empty program on the shell's disk.
func (l *Library) Blank(r *rom.ROM) *Document {
	return l.Copy(r, "untitled"+r.Extension, "")
}

// nameOnDisk returns the name that a host path has on the shell's disk, if it lies there.
func (l *Library) nameOnDisk(hostPath string) (string, bool) {
	name, err := filepath.Rel(l.Root(), hostPath)
	return filepath.ToSlash(name), err == nil && filepath.IsLocal(name)
}

// Where returns a document's place as the user knows it: from the current directory
// if it lies there, and otherwise on the shell's disk or the host's.
func (l *Library) Where(d *Document) string {
	name, ok := l.nameOnDisk(d.path)
	if !ok {
		return d.path
	}
	return strings.TrimPrefix("/"+name, strings.TrimSuffix(l.Dir(), "/")+"/")
}

// place ties a source file to its host path. Its disk is the shell's if it lies there, and else its own folder.
func (l *Library) place(d *Document, hostPath string) {
	d.path, d.dir, d.onDisk = hostPath, "/", false
	if d.cart.Kind != carts.Loose {
		return
	}
	d.cart = carts.NewLoose(filepath.Dir(hostPath), filepath.Base(hostPath), "")
	if name, ok := l.nameOnDisk(hostPath); ok {
		d.cart, d.dir, d.onDisk = carts.NewLoose(l.Root(), "/"+name, ""), path.Dir("/"+name), true
	}
}

// sourceExtensions returns the endings of the names of programs, a ROM's own first.
func sourceExtensions(first *rom.ROM) []string {
	extensions := []string{first.Extension}
	for _, r := range roms.All() {
		if !slices.Contains(extensions, r.Extension) {
			extensions = append(extensions, r.Extension)
		}
	}
	return extensions
}

// savedROMs maps the host paths of source files to the ROMs that they were saved from.
// It keeps LOAD from preferring the current ROM for a file that is known to be another's.
type savedROMs map[string]string

func (l *Library) savedROMsPath() string { return filepath.Join(l.home, "roms.json") }

func (l *Library) savedROMs() savedROMs {
	var saved savedROMs
	if data, err := os.ReadFile(l.savedROMsPath()); err != nil || json.Unmarshal(data, &saved) != nil || saved == nil {
		return savedROMs{}
	}
	return saved
}

func (l *Library) rememberROM(hostPath string, r *rom.ROM) {
	if saved := l.savedROMs(); saved[hostPath] != r.Name {
		saved[hostPath] = r.Name
		data, _ := json.MarshalIndent(saved, "", "\t") // strings always encode
		_ = atomicfile.Write(l.savedROMsPath(), data)  // the program is saved, and detection still finds its ROM
	}
}
