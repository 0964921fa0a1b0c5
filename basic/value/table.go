package value

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// An Entry is one member of a map.
type Entry struct {
	Key   string // what it is found by, which the dialect may have folded
	Name  string // the key as the program first wrote it
	Value Value

	deleted bool
}

// A Table is a map from strings to values that remembers the order of insertion.
type Table struct {
	holding

	// Tag is the dialect's own, to tell its sorts of map apart.
	Tag uint8
	// Attachment is the dialect's own too, and nil in most maps.
	Attachment Attachment

	entries []Entry
	gaps    int              // deleted entries not yet squeezed out
	index   map[string]int32 // nil while a search along the entries is faster
	sorted  ranking          // positions of the live entries among the first ranked, in key order
	ranked  int
}

// An Attachment is data that goes wherever a map does, unseen by the program.
// It is a pointer to something that never changes, so copies of the map share it.
type Attachment interface {
	// Footprint estimates its bytes, which count against the limit on memory.
	Footprint() int
}

const smallTable = 8

// OfTable returns t as a value of kind Map.
func OfTable(t *Table) Value { return Value{kind: Map, ref: t} }

// Table returns the map in v, or nil.
func (v Value) Table() *Table {
	if v.kind != Map {
		return nil
	}
	t, _ := v.ref.(*Table)
	return t
}

// Len returns the number of keys.
func (t *Table) Len() int { return len(t.entries) - t.gaps }

// position returns where a key is among the entries, or -1.
func (t *Table) position(key string) int {
	if t.index != nil {
		if i, ok := t.index[key]; ok {
			return int(i)
		}
		return -1
	}
	for i := range t.entries {
		if e := &t.entries[i]; e.Key == key && !e.deleted {
			return i
		}
	}
	return -1
}

func (t *Table) find(key string) *Entry {
	if i := t.position(key); i >= 0 {
		return &t.entries[i]
	}
	return nil
}

// Find is Get for the VM. It returns the value's own place, or nil. It looks
// first at the position in hint, and leaves there where it found the key.
func (t *Table) Find(key string, hint *int) *Value {
	if i := *hint; uint(i) < uint(len(t.entries)) {
		if e := &t.entries[i]; e.Key == key && !e.deleted {
			return &e.Value
		}
	}
	if *hint = t.position(key); *hint < 0 {
		return nil
	}
	return &t.entries[*hint].Value
}

// Get returns the value of a key.
func (t *Table) Get(key string) (v Value, found bool) {
	if e := t.find(key); e != nil {
		return e.Value, true
	}
	return Value{}, false
}

// Replace changes the value of a key, if the map has it.
func (t *Table) Replace(key string, v Value) (found bool) {
	e := t.find(key)
	if e == nil {
		return false
	}
	t.adopt(v, e.Value.object())
	e.Value = v
	return true
}

// Put sets the value of a key. If the key is new, name is how it will be shown.
func (t *Table) Put(key, name string, v Value) error {
	if t.Replace(key, v) {
		return nil
	}
	if t.Len() >= limits.Keys {
		return source.TooLarge.Errorf("the map would pass the limit of %d keys", limits.Keys)
	}
	t.adopt(v, nil)
	t.entries = append(t.entries, Entry{Key: key, Name: name, Value: v})
	if t.index != nil {
		t.index[key] = int32(len(t.entries) - 1)
	} else if len(t.entries) > smallTable {
		t.squeeze()
	}
	return nil
}

// Delete removes a key, if the map has it.
func (t *Table) Delete(key string) {
	i := t.position(key)
	if i < 0 {
		return
	}
	if i < t.ranked {
		t.sorted.remove(int32(i), t.byKey)
	}
	t.entries[i] = Entry{deleted: true}
	delete(t.index, key)
	t.gaps++
	if t.gaps > t.Len() {
		t.squeeze()
	}
}

// squeeze drops deleted entries, and builds the index if the map is large.
func (t *Table) squeeze() {
	t.entries = slices.DeleteFunc(t.entries, func(e Entry) bool { return e.deleted })
	t.gaps, t.index, t.sorted, t.ranked = 0, nil, ranking{}, 0
	if len(t.entries) > smallTable {
		t.index = make(map[string]int32, len(t.entries))
		for i, e := range t.entries {
			t.index[e.Key] = int32(i)
		}
	}
}

// All yields the entries in order of insertion.
func (t *Table) All() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for _, e := range t.entries {
			if !e.deleted && !yield(e) {
				return
			}
		}
	}
}

// At returns the entry at position i, from 0, in order of insertion.
func (t *Table) At(i int) Entry {
	if t.gaps > 0 {
		t.squeeze()
	}
	return t.entries[i]
}

// SortedAt returns the entry at position i, from 0, in order of the keys' bytes.
func (t *Table) SortedAt(i int) Entry {
	if t.ranked == 0 {
		var live []int32
		for position, e := range t.entries {
			if !e.deleted {
				live = append(live, int32(position))
			}
		}
		slices.SortFunc(live, t.byKey)
		t.sorted, t.ranked = newRanking(live), len(t.entries)
	}
	for ; t.ranked < len(t.entries); t.ranked++ {
		if !t.entries[t.ranked].deleted {
			t.sorted.insert(int32(t.ranked), t.byKey)
		}
	}
	return t.entries[t.sorted.at(i)]
}

func (t *Table) byKey(a, b int32) int { return strings.Compare(t.entries[a].Key, t.entries[b].Key) }

// Clone returns a copy that nothing holds yet.
func (t *Table) Clone() *Table {
	for _, e := range t.entries {
		e.Value.Hold()
	}
	return &Table{
		holding:    holding{depth: t.depth},
		Tag:        t.Tag,
		Attachment: t.Attachment,
		entries:    slices.Clone(t.entries),
		gaps:       t.gaps,
		index:      maps.Clone(t.index),
	}
}

func (t *Table) footprint() int { return 112 + 72*t.Len() + 48*len(t.index) }
