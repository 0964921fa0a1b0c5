package compile

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

type routine struct {
	*tree.Routine
	number  int
	out     *code.Routine
	params  []*variable
	results value.Kind
}

// declareRoutines numbers routines. Of two with one name the first counts,
// but one typed at the prompt replaces any other.
func (c *Compiler) declareRoutines(routines []*tree.Routine) {
	for _, definition := range routines {
		if c.routines[definition.Name] == nil || c.frozen {
			c.routines[definition.Name] = c.declare(definition)
		}
	}
}

func (c *Compiler) declare(definition *tree.Routine) *routine {
	r := &routine{Routine: definition, out: &code.Routine{Name: definition.Name}}
	r.number = int(add(&c.out.Routines, r.out))
	for _, param := range definition.Params {
		v := c.lookUp(variableKey{name: param.Var.Name, scope: param.Var.Scope}, param.Var.Pos)
		v.inCell = v.inCell || param.ByRef && !c.frozen
		r.params = append(r.params, v)
		r.out.Params = append(r.out.Params, v.reg)
		r.out.ByRef = append(r.out.ByRef, param.ByRef && v.inCell)
	}
	c.queue = append(c.queue, r)
	return r
}

func (c *Compiler) emitRoutine(r *routine) {
	c.routine, c.statement = r, c.place(r.Pos)
	r.out.Entry = c.here()
	c.block(r.Body)
	c.leave(nil)
	c.routine = nil
}

// listVariables tells the VM what a call of r must save and reset.
func (c *Compiler) listVariables(r *routine) {
	out := r.out
	out.Saved, out.Reset, out.Kept = nil, nil, nil
	for _, v := range r.params {
		// Nothing can tell that an unexposed parameter does not persist, and
		// letting go of its array saves the caller a copy.
		if r.Persistent && v.exposed {
			out.Kept = append(out.Kept, v.reg)
		} else if !slices.Contains(out.Saved, v.reg) {
			out.Saved = append(out.Saved, v.reg)
		}
	}
	if r.Name == "" {
		return
	}
	for _, v := range c.scopes[r.Name] {
		switch {
		case slices.Contains(r.params, v):
		case r.Persistent:
			out.Kept = append(out.Kept, v.reg)
		default:
			out.Saved, out.Reset = append(out.Saved, v.reg), append(out.Reset, v.reg)
		}
	}
}

// leave returns from the routine that is being emitted.
func (c *Compiler) leave(values []tree.Expr) {
	r := c.routine
	if r == nil {
		c.raise(source.Pos{}, source.StrayReturn.Errorf("RETURN without GOSUB"))
		return
	}
	live := c.live
	defer func() { c.live = live }()
	var results []operand
	switch {
	case len(values) > 0:
		results = c.operands(values...)
	case r.Result == nil:
		results = []operand{c.literal(c.options.Zero)}
	case c.variable(r.Result).Initial.Kind() == value.Unset:
		results = []operand{c.operand(&tree.Peek{Var: r.Result})}
		assigned := jumps{c.emit(code.Instr{Op: code.JumpAssigned, A: results[0].reg, C: flag(true)})}
		c.move(results[0].reg, c.literal(c.options.Zero))
		c.land(assigned)
	default:
		results = []operand{c.operand(r.Result)}
	}
	for _, result := range results {
		c.widen(&r.results, result.kinds)
	}
	if len(results) == 1 {
		c.emit(code.Instr{Op: code.Leave, A: results[0].reg})
	} else {
		c.emit(code.Instr{Op: code.LeaveMany, D: add(&c.out.Sites, &code.Site{Args: registers(results)})})
	}
}

func (c *Compiler) routineRef(reg code.Reg, x *tree.RoutineRef) value.Kind {
	r := c.routines[x.Name]
	if r == nil {
		c.fail(x.Pos, missingRoutine(x.Name))
		return value.Any
	}
	for i, param := range r.params {
		c.widen(&param.kinds, value.Any)
		if r.Params[i].ByRef && !c.dynamicRefs[i] {
			c.dynamicRefs[i], c.learnt = true, true
		}
	}
	return c.move(reg, c.literal(value.OfRoutine(r.number)))
}
