package basic_test

import (
	"testing"

	"basalt/basic"
)

func BenchmarkKernels(b *testing.B) {
	for _, kernel := range []struct{ name, program string }{
		{"calls", `(def fib (fib.n) (if (< fib.n 2) (leave fib.n)) (leave (+ (fib (- fib.n 1)) (fib (- fib.n 2))))) (P (fib 33))`},
		{"reals", `(for fi 1.0 2e7 1.0 (let fx (+ (* fx 0.5) fi)) (if (> fx 1e9) (let fx 0.0)))`},
		{"mixed", `(for i 1 20000000 1 (let x (+ (* x 0.5) i)) (if (> x 1e9) (let x 0)))`},
		{"arrays", `(let a (DIM 1000)) (for p 1 20000 1 (for i 1 999 1 (let (at a i) (at a (- i 1)))))`},
		{"builtins", `(for i 1 10000000 1 (let n (LEN "abc")))`},
		{"fields", `(let (at m "x") 0) (let a (LIST m m)) (for i 1 3000000 1 (let (at (at a 1) "x") (+ (at (at a 1) "x") 1)))`},
		{"joins", `(for i 1 300000 1 (let s "") (for j 1 30 1 (let s (+ s "x"))))`},
	} {
		b.Run(kernel.name, func(b *testing.B) {
			for b.Loop() {
				run(b, basic.New, kernel.program, 500_000, 1e10)
			}
		})
	}
}
