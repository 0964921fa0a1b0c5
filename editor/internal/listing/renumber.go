package listing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	// defaultStep is the usual distance between line numbers, and the usual first number.
	defaultStep = 10
	// highest is the last number that renumbering hands out.
	highest = 999_999_999
)

// Plan says which lines get new numbers, and what numbers.
type Plan struct {
	Lines       Range
	Start, Step Number
}

// ParsePlan reads the arguments of RENUMBER: "[from-to] [TO start] [STEP step]", or "start[,step]".
func ParsePlan(text string) (Plan, error) {
	plan := Plan{Lines: Everything(), Start: defaultStep, Step: defaultStep}
	text, step, hasStep := strings.Cut(strings.ToUpper(text), "STEP")
	lines, start, hasStart := strings.Cut(text, "TO")
	if !hasStart && !strings.Contains(lines, "-") && strings.TrimSpace(lines) != "" {
		lines, start, hasStart = "", lines, true
		if !hasStep {
			start, step, hasStep = strings.Cut(start, ",")
		}
	}
	var err error
	if plan.Lines, err = ParseRange(lines); err != nil {
		return plan, err
	}
	if plan.Lines.From > 0 {
		plan.Start = plan.Lines.From
	}
	if hasStart {
		if plan.Start, err = ParseNumber(start); err != nil {
			return plan, err
		}
	}
	if hasStep {
		if plan.Step, err = ParseNumber(step); err != nil || plan.Step == 0 {
			return plan, errors.New("the step must be a number above 0")
		}
	}
	return plan, nil
}

// Nth returns the number that the plan gives its nth line, counted from 0.
func (p Plan) Nth(n int) Number {
	// Counting in millionths keeps steps of 0.1 from drifting.
	const scale = 1e6
	whole := func(x Number) float64 { return floorTo(float64(x*scale)+0.5, 1) }
	return Number((whole(p.Start) + float64(float64(n)*whole(p.Step))) / scale)
}

// Reference is a place in a line where a line number is named, as byte offsets.
type Reference struct{ Start, End int }

// Dangling is a reference to a line that does not exist.
type Dangling struct{ In, To Number }

// Renumber gives lines new numbers and corrects the references to them, which references
// finds for each line of the text. It returns the references that lead nowhere. If the new
// numbers would collide with other lines, or change the order of lines, nothing is changed.
func (l *Listing) Renumber(plan Plan, references func(index int) []Reference) ([]Dangling, error) {
	renamed, err := l.newNumbers(plan)
	if err != nil {
		return nil, err
	}
	var dangling []Dangling
	lines := make([]string, l.text.Len())
	for i := range lines {
		line := l.text.Line(i)
		own, rest, numbered := Split(line)
		var out strings.Builder
		done := 0
		if numbered && plan.Lines.Contains(own) {
			out.WriteString(renamed[own].String())
			done = len(line) - len(rest)
		}
		for _, ref := range references(i) {
			target, err := ParseNumber(line[ref.Start:ref.End])
			if to, exists := renamed[target]; err == nil && !exists {
				dangling = append(dangling, Dangling{In: renamed[own], To: target})
			} else if err == nil && to != target && ref.Start >= done {
				out.WriteString(line[done:ref.Start] + to.String())
				done = ref.End
			}
		}
		lines[i] = out.String() + line[done:]
	}
	cursor := l.text.Cursor()
	l.text.Group(func() {
		l.text.Replace(l.text.All(), strings.Join(lines, "\n"))
		l.text.MoveTo(cursor)
	})
	return dangling, nil
}

// newNumbers maps the number of every line, in the plan or not, to its number afterwards.
func (l *Listing) newNumbers(plan Plan) (map[Number]Number, error) {
	var numbers []Number
	for i := range l.text.Len() {
		if n, ok := l.number(i); ok {
			numbers = append(numbers, n)
		}
	}
	slices.SortFunc(numbers, cmp.Compare)
	numbers = slices.Compact(numbers)

	renamed := make(map[Number]Number, len(numbers))
	count := 0
	for i, old := range numbers {
		renamed[old] = old
		if plan.Lines.Contains(old) {
			if renamed[old] = plan.Nth(count); renamed[old] > highest {
				return nil, fmt.Errorf("line numbers would pass %d", highest)
			}
			count++
		}
		if i > 0 && renamed[old] <= renamed[numbers[i-1]] {
			obstacle := old
			if plan.Lines.Contains(old) {
				obstacle = numbers[i-1]
			}
			return nil, fmt.Errorf("the new numbers would run into line %v, so nothing was renumbered", obstacle)
		}
	}
	if count == 0 {
		return nil, errors.New("there are no numbered lines to renumber")
	}
	return renamed, nil
}
