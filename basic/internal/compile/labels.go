package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/tree"
	"basalt/basic/value"
)

type label struct {
	routine *routine
	data    []int // for each pool, the items that stand before the label
	typed   bool  // it belongs to a line typed at the prompt
}

func (c *Compiler) label(s *tree.Label) {
	if _, taken := c.out.Labels[s.Name]; taken {
		return
	}
	c.out.Labels[s.Name] = c.here()
	l := c.labels[s.Name]
	if l == nil {
		l = &label{routine: c.routine, typed: c.frozen}
		c.labels[s.Name], c.learnt = l, true
	}
	l.data = l.data[:0]
	for _, pool := range c.out.Pools {
		l.data = append(l.data, len(pool))
	}
}

// reach notes a jump to a label, and reports whether it exists.
func (c *Compiler) reach(name string) bool {
	l := c.labels[name]
	if l != nil && l.routine != c.routine {
		c.learn(&c.untyped) // one routine may now return for another
	}
	return l != nil
}

func (c *Compiler) aimAtLabel(from jumps, name string) {
	c.reach(name)
	c.fixes = append(c.fixes, func() { c.aim(from, c.out.Labels[name]) })
}

// toLabel emits an instruction whose D is a label, or the error that there is none.
func (c *Compiler) toLabel(s tree.Stmt, op code.Op, name string) {
	if c.labels[name] == nil {
		c.raise(s.Position(), code.MissingLabel(name))
		return
	}
	c.aimAtLabel(jumps{c.emit(code.Instr{Op: op})}, name)
}

func (c *Compiler) goTo(s *tree.Goto) {
	if s.Gosub {
		c.toLabel(s, code.Gosub, s.Label)
	} else {
		c.toLabel(s, code.Jump, s.Label)
	}
}

func (c *Compiler) goToLine(s *tree.GotoLine) {
	c.emitAt(s.Pos, "", code.Instr{Op: code.JumpLine, A: c.operand(s.Number).reg, C: flag(s.Gosub)})
}

func (c *Compiler) on(s *tree.On) {
	targets := make([]code.Target, len(s.Labels))
	c.emit(code.Instr{Op: code.On, A: c.operand(s.Index).reg, C: flag(s.Gosub), D: add(&c.out.Switches, targets)})
	for i, name := range s.Labels {
		targets[i] = code.Target{Label: name, PC: -1}
		if c.reach(name) {
			c.fixes = append(c.fixes, func() { targets[i].PC = c.out.Labels[name] })
		}
	}
}

func (c *Compiler) onError(s *tree.OnError) {
	if s.Label == "" {
		c.emit(code.Instr{Op: code.OffError})
		return
	}
	c.learn(&c.untyped) // any operation may now give 0
	c.toLabel(s, code.OnError, s.Label)
}

func (c *Compiler) pool(name string) int {
	number, known := c.pools[name]
	if !known {
		number = int(add(&c.out.Pools, nil))
		c.pools[name], c.learnt = number, true
	}
	return number
}

func (c *Compiler) data(s *tree.Data) {
	if c.frozen {
		return // DATA at the prompt is no part of the program
	}
	pool := c.pool(s.Pool)
	for _, item := range s.Items {
		var datum code.Datum
		if constant, ok := item.(*tree.Const); ok {
			pin(constant.Value)
			datum.Value = constant.Value
		} else {
			if c.thunks[item] == nil {
				c.thunks[item] = c.declare(&tree.Routine{Pos: s.Pos, Body: []tree.Stmt{&tree.Leave{Pos: s.Pos, Values: []tree.Expr{item}}}})
			}
			datum = code.Datum{Value: value.OfRoutine(c.thunks[item].number), Computed: true}
		}
		c.out.Pools[pool] = append(c.out.Pools[pool], datum)
	}
}

func (c *Compiler) restore(s *tree.Restore) {
	pool, from, l := c.pool(s.Pool), c.pool(s.From), c.labels[s.Label]
	if s.Label != "" && l == nil {
		c.raise(s.Pos, code.MissingLabel(s.Label))
		return
	}
	pc := c.emit(code.Instr{Op: code.Restore, A: code.Reg(pool), B: code.Reg(from)})
	c.fixes = append(c.fixes, func() {
		if s.Label != "" && from < len(l.data) {
			c.out.Code[pc].D = int32(l.data[from])
		}
	})
}
