package value

import (
	"slices"
	"sort"
)

// A ranking is a sorted list of positions. It is kept in runs, so that a
// change moves at most one run's worth.
type ranking struct {
	runs [][]int32 // none is empty

	// The run that at used last, and the ranks before it, so that a walk is linear.
	run, before int
}

const runLength = 512

type order func(a, b int32) int

func newRanking(sorted []int32) ranking {
	return ranking{runs: slices.Collect(slices.Chunk(sorted, runLength))}
}

// find returns where a position is or belongs. There must be a run.
func (r *ranking) find(position int32, by order) (run, i int) {
	run = sort.Search(len(r.runs)-1, func(n int) bool { return by(r.runs[n][len(r.runs[n])-1], position) >= 0 })
	i, _ = slices.BinarySearchFunc(r.runs[run], position, by)
	r.run, r.before = 0, 0
	return run, i
}

func (r *ranking) insert(position int32, by order) {
	if len(r.runs) == 0 {
		r.runs = [][]int32{{position}}
		return
	}
	run, i := r.find(position, by)
	grown := slices.Insert(r.runs[run], i, position)
	if r.runs[run] = grown; len(grown) == 2*runLength {
		r.runs = slices.Replace(r.runs, run, run+1, grown[:runLength:runLength], grown[runLength:])
	}
}

func (r *ranking) remove(position int32, by order) {
	run, i := r.find(position, by)
	if r.runs[run] = slices.Delete(r.runs[run], i, i+1); len(r.runs[run]) == 0 {
		r.runs = slices.Delete(r.runs, run, run+1)
	}
}

func (r *ranking) at(rank int) int32 {
	for rank < r.before {
		r.run--
		r.before -= len(r.runs[r.run])
	}
	for rank >= r.before+len(r.runs[r.run]) {
		r.before += len(r.runs[r.run])
		r.run++
	}
	return r.runs[r.run][rank-r.before]
}
