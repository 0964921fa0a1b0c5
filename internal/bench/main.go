// Bench times the kernels in every ROM beside Lua 5.4, and checks that they
// give Lua's answers. Run it from the top of the tree, after building:
//
//	go run ./internal/bench [ROM or kernel...]
package main

import (
	"fmt"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	kernels = "internal/bench/kernels"
	basalt  = "bin/basalt"
	rounds  = 3
)

func main() {
	if err := compare(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func compare(only []string) error {
	programs, err := filepath.Glob(filepath.Join(kernels, "*.*.*"))
	if err != nil {
		return err
	}
	ratios := map[string][]float64{}
	for _, program := range programs {
		parts := strings.Split(filepath.Base(program), ".")
		kernel, rom := parts[0], parts[1]
		if len(only) > 0 && !slices.Contains(only, rom) && !slices.Contains(only, kernel) {
			continue
		}
		lua, want, err := fastest("lua5.4", filepath.Join(kernels, kernel+".lua"))
		if err != nil {
			return err
		}
		ours, got, err := fastest(basalt, "run", "--headless", "--rom", rom, program)
		if err != nil {
			return err
		}
		if got != want {
			return fmt.Errorf("%s printed %s, and Lua %s", program, got, want)
		}
		ratio := ours.Seconds() / lua.Seconds()
		ratios[rom] = append(ratios[rom], ratio)
		fmt.Printf("%-10s %-6s %5.2f s  %5.2fx Lua\n", kernel, rom, ours.Seconds(), ratio)
	}
	for _, rom := range slices.Sorted(maps.Keys(ratios)) {
		fmt.Printf("%-6s geometric mean %.2fx, worst %.2fx\n", rom, geometricMean(ratios[rom]), slices.Max(ratios[rom]))
	}
	return nil
}

// fastest returns the least processor time of a few runs, and what the command printed.
func fastest(name string, args ...string) (time.Duration, string, error) {
	least, printed := time.Duration(math.MaxInt64), ""
	for range rounds {
		command := exec.Command(name, args...)
		command.Stderr = os.Stderr
		output, err := command.Output()
		if err != nil {
			return 0, "", fmt.Errorf("%s: %w", command, err)
		}
		least = min(least, command.ProcessState.UserTime()+command.ProcessState.SystemTime())
		printed = strings.TrimSpace(string(output))
	}
	return least, printed, nil
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
