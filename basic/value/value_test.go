package value_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"basalt/basic/value"
)

// Strings share buffers that grow in place. No old string may ever change.
func TestStringsAgreeWithGo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	models := []string{"", "a", "hello, world", "añb世c", "é", strings.Repeat("ж世a", 90)}
	var values []value.Value
	for _, s := range models {
		values = append(values, value.OfText(s))
	}
	for range 3000 {
		i, j := len(values)-1-random.IntN(min(len(values), 8)), random.IntN(len(values))
		runes := []rune(models[i])
		if random.IntN(2) == 0 && len(runes) < 500 {
			joined, _ := value.Concat(values[i], values[j])
			values, models = append(values, joined), append(models, models[i]+models[j])
			continue
		}
		start, count := random.IntN(len(runes)+1), random.IntN(len(runes)+3)
		values = append(values, values[i].Slice(start, count))
		models = append(models, string(runes[start:min(start+count, len(runes))]))
	}
	for i, v := range values {
		if v.Text() != models[i] || v.Chars() != len([]rune(models[i])) {
			t.Fatalf("string %d is %q with %d characters, want %q", i, v.Text(), v.Chars(), models[i])
		}
	}
}

func TestAppendingCopiesOnlyWhatIsNew(t *testing.T) {
	text, total := value.OfText("start"), 0
	for range 10_000 {
		var copied int
		text, copied = value.Concat(text, value.OfRune('x'))
		total += copied
	}
	if total > 2*text.Size() {
		t.Errorf("copied %d bytes to build %d", total, text.Size())
	}
}

func TestListsAgreeWithSlices(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	list := value.NewList(0)
	var model []string
	for step := range 3000 {
		name := strconv.Itoa(step)
		item := value.OfInt(int64(step))
		if step > 500 && step%3 == 0 {
			item = value.OfText(name)
		}
		switch at := random.IntN(len(model) + 1); {
		case random.IntN(5) < 3 || at == len(model):
			if err := list.Insert(at, item); err != nil {
				t.Fatal(err)
			}
			model = slices.Insert(model, at, name)
		case random.IntN(2) == 0:
			list.Set(at, item)
			model[at] = name
		default:
			at *= random.IntN(2)
			list.Delete(at, 1)
			model = slices.Delete(model, at, at+1)
		}
	}
	var got []string
	for _, v := range list.Clone().Values() {
		if v.Is(value.Int) {
			v = value.OfText(strconv.FormatInt(v.Int(), 10))
		}
		got = append(got, v.Text())
	}
	if !slices.Equal(got, model) || list.Dims()[0].Len != len(model) {
		t.Errorf("got %v, want %v", got, model)
	}
}

func TestTablesAgreeWithMaps(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	table, model := &value.Table{}, map[string]int64{}
	var order []string
	for step := range int64(3000) {
		key := strconv.Itoa(random.IntN(4 + int(step/60)))
		if random.IntN(3) == 0 {
			table.Delete(key)
			delete(model, key)
			order = slices.DeleteFunc(order, func(k string) bool { return k == key })
		} else {
			if _, known := model[key]; !known {
				order = append(order, key)
			}
			model[key] = step
			if err := table.Put(key, key, value.OfInt(step)); err != nil {
				t.Fatal(err)
			}
		}
		if table.Len() != len(model) {
			t.Fatalf("step %d: %d keys, want %d", step, table.Len(), len(model))
		}
		if random.IntN(3) > 0 {
			continue
		}
		for i, key := range slices.Sorted(maps.Keys(model)) {
			if v, _ := table.Get(key); v.Int() != model[key] || table.SortedAt(i).Key != key || step%5 == 0 && table.At(i).Key != order[i] {
				t.Fatalf("step %d: key %s is wrong or out of order", step, key)
			}
		}
	}
}

func TestCensusCountsWhatIsSharedOnce(t *testing.T) {
	grid, err := value.NewGrid(value.OfFloat(0), value.Dim{Len: 100_000})
	if err != nil {
		t.Fatal(err)
	}
	big := value.OfGrid(grid)
	var census value.Census
	census.Count(value.OfGrid(value.NewList(0, big, big, big)))
	if census.Bytes < big.Footprint() || census.Bytes > 2*big.Footprint() {
		t.Errorf("counted %d bytes for three names of %d", census.Bytes, big.Footprint())
	}
}

func TestLargeTablesStaySorted(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	table := &value.Table{}
	var sorted []string
	for step := range 12_000 {
		key := strconv.Itoa(random.IntN(1_000_000))
		if step > 8000 && len(sorted) > 1 {
			rank := random.IntN(min(len(sorted), 700))
			table.Delete(sorted[rank])
			sorted = slices.Delete(sorted, rank, rank+1)
		} else if rank, known := slices.BinarySearch(sorted, key); !known {
			sorted = slices.Insert(sorted, rank, key)
			if err := table.Put(key, key, value.OfInt(0)); err != nil {
				t.Fatal(err)
			}
		}
		for range 2 {
			if rank := random.IntN(len(sorted)); table.SortedAt(rank).Key != sorted[rank] {
				t.Fatalf("step %d: key %d is %s, want %s", step, rank, table.SortedAt(rank).Key, sorted[rank])
			}
		}
	}
}
