package code

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"basalt/basic/source"
	"basalt/basic/value"
)

// A Signature is the parsed form of a built-in's Sig.
type Signature struct {
	Name  string
	Index int // in the dialect's table
	Forms []Form

	// Clears says that the built-in may leave variables unassigned.
	Clears bool
}

// A Form is one way to call a built-in.
type Form struct {
	Usage    string
	Params   []Param
	Counts   []int // the numbers of arguments that it takes
	Variadic bool  // or more than the last count, repeating the last parameter
	Results  []value.Kind
}

// A Param is one parameter of a Form.
type Param struct {
	Name  string
	Kinds value.Kind
	ByRef bool
}

// ParseSignature reads the notation that basic.Builtin describes. whole is
// the kind that the dialect gives to whole numbers.
func ParseSignature(name, sig string, whole value.Kind) (*Signature, error) {
	s := &Signature{Name: name}
	for text := range strings.SplitSeq(sig, "|") {
		params, results, gives := strings.Cut(text, "->")
		form := parseParams(strings.TrimSpace(params))
		if gives {
			for word := range strings.SplitSeq(results, ",") {
				kinds := resultKinds(strings.TrimSpace(word), whole)
				if kinds == value.Unset {
					return nil, fmt.Errorf("built-in %s: unknown result %q", name, word)
				}
				form.Results = append(form.Results, kinds)
			}
		}
		s.Forms = append(s.Forms, form)
	}
	return s, nil
}

func parseParams(text string) Form {
	var form Form
	for _, mark := range text {
		if mark != '?' && mark != '&' {
			form.Usage += string(mark)
		}
	}
	for i, group := range strings.Split(text, "[") {
		if i > 0 {
			form.Counts = append(form.Counts, len(form.Params))
		}
		for word := range strings.SplitSeq(group, ",") {
			word, repeats := strings.CutSuffix(strings.Trim(word, " ]"), "...")
			form.Variadic = form.Variadic || repeats
			if word != "" {
				form.Params = append(form.Params, parseParam(word))
			}
		}
	}
	form.Counts = append(form.Counts, len(form.Params))
	return form
}

func parseParam(word string) Param {
	word, byRef := strings.CutPrefix(word, "&")
	param := Param{Name: strings.TrimSuffix(word, "?"), Kinds: value.Number, ByRef: byRef}
	switch {
	case strings.HasSuffix(word, "?"):
		param.Kinds = value.Any
	case strings.HasSuffix(word, "$"):
		param.Kinds = value.Text
	case strings.HasSuffix(word, "()"):
		param.Kinds = value.Array
	}
	return param
}

func resultKinds(word string, whole value.Kind) value.Kind {
	switch word {
	case "float":
		return value.Float
	case "int":
		return whole
	case "number":
		return whole | value.Float
	case "text":
		return value.Text
	case "array":
		return value.Array
	case "value":
		return value.Any
	}
	return value.Unset
}

// Takes reports whether the form can be called with count arguments.
func (f *Form) Takes(count int) bool {
	return slices.Contains(f.Counts, count) || f.Variadic && count > len(f.Params)
}

// Param returns the parameter that takes argument i.
func (f *Form) Param(i int) Param { return f.Params[min(i, len(f.Params)-1)] }

// Match merges the forms that take count arguments into one, which has a
// parameter for each.
func (s *Signature) Match(count int) (Form, error) {
	merged, matched := Form{Params: make([]Param, count)}, false
	for _, form := range s.Forms {
		if !form.Takes(count) {
			continue
		}
		matched = true
		for i := range count {
			param := form.Param(i)
			param.Kinds |= merged.Params[i].Kinds
			merged.Params[i] = param
		}
		for i, kinds := range form.Results {
			if i == len(merged.Results) {
				merged.Results = append(merged.Results, 0)
			}
			merged.Results[i] |= kinds
		}
	}
	if !matched {
		return merged, s.wrongCount(count)
	}
	return merged, nil
}

// Results returns the results of the first form that arguments of these kinds are sure to fit, or nil.
func (s *Signature) Results(args []value.Kind) []value.Kind {
	for _, form := range s.Forms {
		if !form.Takes(len(args)) {
			continue
		}
		for i, kinds := range args {
			if !kinds.Within(form.Param(i).Kinds) {
				return nil // they may fit it on some calls and not on others
			}
		}
		return form.Results
	}
	return nil
}

func (s *Signature) wrongCount(given int) error {
	var counts []int
	more := ""
	for _, form := range s.Forms {
		counts = append(counts, form.Counts...)
		if form.Variadic {
			more = " or more"
		}
	}
	slices.Sort(counts)
	counts = slices.Compact(counts)
	var words []string
	for _, count := range counts {
		words = append(words, strconv.Itoa(count))
	}
	noun := " arguments"
	if more == "" && slices.Equal(counts, []int{1}) {
		noun = " argument"
	}
	return source.BadArguments.Errorf("%s takes %s, not %d", s.Name, strings.Join(words, " or ")+more+noun, given)
}
