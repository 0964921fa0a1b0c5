package disk

import (
	"bytes"
	"io"
	"math/rand/v2"
	"testing"
)

// Whatever is done through two handles and however it is batched, the file holds what a plain slice would.
func TestFilesMatchAModel(t *testing.T) {
	onEveryStore(t, func(t *testing.T, d *Disk) {
		random := rand.New(rand.NewPCG(3, 4))
		model := []byte("a file that was there before")
		check(d.WriteFile("f", model))
		handles := [2]*File{must(d.Open("f", Read|Write)), must(d.Open("f", Read|Write))}
		for step := range 3000 {
			which := random.IntN(2)
			f, at := handles[which], random.Int64N(int64(len(model))+4)
			f.SetPos(at)
			data := bytes.Repeat([]byte{byte(step)}, 1+random.IntN(9))
			switch random.IntN(8) {
			case 0:
				check(f.Truncate(at))
				model = resize(model, at)
			case 1:
				check(handles[0].Close())
				check(handles[1].Close())
				handles = [2]*File{must(d.Open("f", Read|Write)), must(d.Open("f", Read|Write))}
			case 2:
				wantFile(t, d, "f", string(model))
			case 3:
				check(d.AppendFile("f", data))
				model = append(model, data...)
			case 4:
				if got := must(io.ReadAll(f)); !bytes.Equal(got, model[min(at, int64(len(model))):]) {
					t.Fatalf("step %d: read %q at %d of %q", step, got, at, model)
				}
			default:
				must(f.Write(data))
				model = resize(model, max(int64(len(model)), f.Pos()))
				copy(model[at:], data)
			}
		}
	})
}
