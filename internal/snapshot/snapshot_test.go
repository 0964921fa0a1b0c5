package snapshot

import (
	"io"
	"reflect"
	"testing"
)

type node struct {
	name string
	next *node
	tags map[string]*node
	any  any
}

type font struct{ glyphs []byte }

func (*font) Immutable() {}

type table []int

func (table) Immutable() {}

func TestCopyIsEqualAndIndependent(t *testing.T) {
	type state struct {
		numbers []int
		nested  [2][]string
		byName  map[string][]int
		boxed   any
		empty   []int
		none    *node
	}
	build := func() state {
		return state{[]int{1, 2}, [2][]string{{"a"}, nil}, map[string][]int{"k": {3}}, [1]*node{{name: "boxed"}}, []int{}, nil}
	}
	original := build()
	copied := Copy(original)
	original.numbers[0], original.nested[0][0], original.byName["k"][0] = 9, "z", 9
	original.byName["new"] = nil
	original.boxed.([1]*node)[0].name = "changed"
	if !reflect.DeepEqual(copied, build()) {
		t.Errorf("the copy is %+v, want %+v", copied, build())
	}
}

func TestSharingAndCyclesAreKept(t *testing.T) {
	a := &node{name: "a", tags: map[string]*node{}}
	b := &node{name: "b", next: a, tags: a.tags, any: a}
	a.next, a.tags["b"] = b, b
	a2 := Copy(a)
	b2 := a2.next
	if a2 == a || b2 == b || b2.next != a2 || b2.any != any(a2) || a2.tags["b"] != b2 {
		t.Fatal("the pointers of the copy do not mirror the original's")
	}
	if b2.tags["c"] = nil; len(a2.tags) != 2 || len(a.tags) != 1 {
		t.Error("the copy's map is not shared within the copy alone")
	}
}

func TestWindowsOnOneArrayStaySo(t *testing.T) {
	type frames struct{ top, all, again []*node }
	all := []*node{{name: "0"}, {name: "1"}, {name: "2"}}
	c := Copy(frames{top: all[2:], all: all[:1], again: all[1:2]})
	whole := c.all[:3]
	if &whole[2] != &c.top[0] || &whole[1] != &c.again[0] || &whole[0] == &all[0] {
		t.Error("the windows do not share one new array")
	}
	if whole[2].name != "2" || whole[2] == all[2] {
		t.Error("spare capacity was not copied deeply")
	}
}

func TestWhatIsSharedOrLeftOut(t *testing.T) {
	type state struct {
		font   *font
		boxed  any
		table  table
		handle *node `snapshot:"shared"`
		cache  *node `snapshot:"-"`
		count  int   `snapshot:"-"`
	}
	f := &font{make([]byte, 1<<20)}
	original := state{f, f, table{1}, &node{}, &node{}, 7}
	c, size := Measure(&original)
	if c.font != f || c.boxed != any(f) || &c.table[0] != &original.table[0] || c.handle != original.handle {
		t.Error("something that should be shared was copied")
	}
	if c.cache != nil || c.count != 0 || original.cache == nil {
		t.Error("the omitted fields are not zero in the copy alone")
	}
	if size > 1000 {
		t.Errorf("the copy measures %d bytes, which counts the shared font", size)
	}
}

func TestSentinelErrorsKeepTheirIdentity(t *testing.T) {
	if Copy([]error{io.EOF})[0] != io.EOF {
		t.Error("the copy of io.EOF is another error")
	}
}

func TestMeasureCountsSlices(t *testing.T) {
	if _, size := Measure(struct{ pixels []uint32 }{make([]uint32, 1000)}); size != 4000 {
		t.Errorf("size = %d, want 4000", size)
	}
}

func TestLongChain(t *testing.T) {
	var head *node
	for range 200_000 {
		head = &node{next: head}
	}
	length := 0
	for n, old := Copy(head), head; n != nil && n != old; n, old = n.next, old.next {
		length++
	}
	if length != 200_000 {
		t.Errorf("%d nodes were copied", length)
	}
}

func BenchmarkCopy(b *testing.B) {
	type state struct {
		pixels []uint32
		nodes  []*node
	}
	s := state{pixels: make([]uint32, 960*640)}
	for range 10_000 {
		s.nodes = append(s.nodes, &node{})
	}
	for b.Loop() {
		Copy(&s)
	}
}
