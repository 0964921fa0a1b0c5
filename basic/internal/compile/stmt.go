package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/tree"
)

func (c *Compiler) block(body []tree.Stmt) {
	for _, s := range body {
		switch s.(type) {
		case *tree.Label, *tree.Data:
		default:
			c.charge(s.Position())
		}
		c.stmt(s)
	}
}

// stmt emits a statement that has been charged for, or costs nothing.
func (c *Compiler) stmt(s tree.Stmt) {
	live := c.live
	defer func() { c.live, c.depth = live, c.depth-1 }()
	if !c.descend(s.Position()) {
		return
	}
	switch s := s.(type) {
	case *tree.Assign:
		c.assign(s)
	case *tree.Eval:
		c.eval(s.X)
	case *tree.Group:
		for _, part := range s.Body {
			c.stmt(part)
		}
	case *tree.Local:
		v := c.variable(s.Var)
		c.learn(&v.revocable)
		c.emit(code.Instr{Op: code.Local, A: v.reg})
	case *tree.Data:
		c.data(s)
	case *tree.Restore:
		c.restore(s)
	case *tree.End:
		c.emit(code.Instr{Op: code.End})
	case *tree.Pause:
		c.emit(code.Instr{Op: code.Pause})
	case *tree.Fault:
		c.raise(s.Pos, s.Err)

	case *tree.Label:
		c.label(s)
	case *tree.Goto:
		c.goTo(s)
	case *tree.GotoLine:
		c.goToLine(s)
	case *tree.On:
		c.on(s)
	case *tree.Return:
		c.emit(code.Instr{Op: code.Return})
		if s.OrEnd && c.routine == nil {
			c.emit(code.Instr{Op: code.End})
		} else {
			c.leave(nil)
		}
	case *tree.Leave:
		c.leave(s.Values)
	case *tree.OnError:
		c.onError(s)

	case *tree.If:
		c.ifElse(s)
	case *tree.Try:
		c.try(s)
	case *tree.Loop:
		c.loop(s)
	case *tree.For:
		c.count(s)
	case *tree.Each:
		c.each(s)
	case *tree.Break:
		c.breakOut(s)
	case *tree.OpenFor:
		c.openFor(s)
	case *tree.Next:
		c.next(s)
	}
}

func (c *Compiler) eval(x tree.Expr) {
	switch x.(type) {
	case *tree.Call, *tree.Invoke, *tree.InvokeValue:
		c.call(x, nil)
	default:
		c.operand(x)
	}
}

func (c *Compiler) ifElse(s *tree.If) {
	var jump *tree.Goto
	if len(s.Then) == 1 {
		jump, _ = s.Then[0].(*tree.Goto)
	}
	if jump != nil && !jump.Gosub && c.labels[jump.Label] != nil {
		c.aimAtLabel(c.branch(s.Cond, true), jump.Label)
		c.block(s.Else)
		return
	}
	otherwise := c.branch(s.Cond, false)
	if jump != nil {
		c.goTo(jump)
	} else {
		c.block(s.Then)
	}
	if len(s.Else) == 0 {
		c.land(otherwise)
		return
	}
	done := c.jump()
	c.land(otherwise)
	c.block(s.Else)
	c.land(done)
}

func (c *Compiler) try(s *tree.Try) {
	from := c.here()
	c.block(s.Body)
	done := c.jump()
	catch := c.here()
	add(&c.out.Handlers, code.Handler{From: from, To: catch, Catch: catch})
	c.block(s.Catch)
	c.land(done)
}
