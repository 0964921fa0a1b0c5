package compile

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

func resultCount(x tree.Expr) int {
	switch x := x.(type) {
	case *tree.Call:
		return x.Results
	case *tree.Invoke:
		return x.Results
	}
	return 1
}

func argumentCount(args []tree.Expr) int {
	count := 0
	for _, x := range args {
		count += max(resultCount(x), 1)
	}
	return count
}

// spread evaluates a call of several results into temporaries.
func (c *Compiler) spread(x tree.Expr, count int) []operand {
	var regs []code.Reg
	for len(regs) < count && (c.err == nil || len(regs) < 2) {
		regs = append(regs, c.temporary())
	}
	live := c.live
	defer func() { c.live, c.depth = live, c.depth-1 }()
	operands := make([]operand, len(regs))
	if c.descend(x.Position()) {
		for i, kinds := range c.call(x, regs) {
			operands[i] = operand{regs[i], kinds}
		}
	}
	return operands
}

// A pendingCall is a call whose arguments are being evaluated.
type pendingCall struct {
	site  *code.Site
	live  int // temporaries in use before it
	args  []operand
	reads readVariables
	after []func() // these give borrowed places back
}

// call emits any call, and returns the kinds of its results.
func (c *Compiler) call(x tree.Expr, results []code.Reg) []value.Kind {
	call := &pendingCall{site: &code.Site{Results: results}, live: c.live}
	kinds := slices.Repeat([]value.Kind{value.Any}, len(results))
	switch x := x.(type) {
	case *tree.Call:
		c.builtin(call, x, kinds)
	case *tree.Invoke:
		c.invoke(call, x, kinds)
	case *tree.InvokeValue:
		c.invokeValue(call, x)
	}
	c.live = call.live
	return kinds
}

func (c *Compiler) byValue(call *pendingCall, x tree.Expr) {
	call.args = append(call.args, c.operands(x)...)
	call.reads.note(c, x)
}

// finish emits the call itself, then gives back what it borrowed. The first
// saved temporaries outlive it.
func (c *Compiler) finish(call *pendingCall, at source.Pos, in code.Instr, saved int) {
	call.reads.protect(c)
	site, results := call.site, call.site.Results
	if call.after != nil {
		// The results may be meant for registers that the way back still needs.
		saved, site.Results = c.live, nil
		for range results {
			site.Results = append(site.Results, c.temporary())
		}
	}
	site.Args, site.Live = registers(call.args), c.liveTemporaries(saved)
	in.D = add(&c.out.Sites, site)
	c.emitAt(at, "", in)
	for _, giveBack := range call.after {
		giveBack()
	}
	for i, reg := range results {
		c.move(reg, operand{reg: site.Results[i]})
	}
}

func (c *Compiler) builtin(call *pendingCall, x *tree.Call, kinds []value.Kind) {
	signature := c.options.Builtin(x.Name)
	if signature == nil {
		c.fail(x.Pos, source.NoRoutine.Errorf("%s is not a function or a command", x.Name).About(x.Name))
		return
	}
	form, err := signature.Match(min(argumentCount(x.Args), code.Registers))
	switch {
	case err != nil:
		c.fail(x.Pos, err)
	case len(form.Results) == 0 && len(kinds) > 0:
		c.fail(x.Pos, source.BadArguments.Errorf("%s gives no value", x.Name))
	case len(form.Results) < len(kinds):
		c.fail(x.Pos, source.BadArguments.Errorf("%s gives %d of the %d values asked for", x.Name, len(form.Results), len(kinds)))
	}
	if signature.Clears {
		c.learn(&c.clears)
	}
	site := call.site
	for _, arg := range x.Args {
		if c.err != nil {
			return
		}
		if i := len(call.args); form.Params[i].ByRef {
			site.Refs = append(site.Refs, i)
			c.builtinPlace(call, arg)
		} else {
			c.byValue(call, arg)
		}
	}
	site.Target, site.Gives = signature.Index, form.Results
	for _, param := range form.Params {
		site.Wants = append(site.Wants, param.Kinds)
	}
	var given []value.Kind
	for _, arg := range call.args {
		given = append(given, arg.kinds)
	}
	copy(kinds, form.Results)
	copy(kinds, signature.Results(given))
	c.finish(call, x.Pos, code.Instr{Op: code.Builtin}, c.live)
	if site.Refs != nil {
		c.effects++
	}
}

func (c *Compiler) builtinPlace(call *pendingCall, x tree.Expr) {
	p := c.placeOf(x, true)
	reg := p.root.reg
	if len(p.path) > 0 || p.root.Holds&(value.Number|value.Text) != 0 {
		var giveBack func(code.Reg)
		reg, giveBack = c.borrow(p)
		call.after = append(call.after, func() { giveBack(reg) })
	} else {
		c.mayAppear(p.root)
		c.learn(&p.root.revocable)
	}
	call.args = append(call.args, operand{reg, value.Any})
}

// cell evaluates a place to the cell that passes it by reference. An element
// gets a cell of its own for the length of the call.
func (c *Compiler) cell(call *pendingCall, x tree.Expr) operand {
	p := c.placeOf(x, true)
	if len(p.path) == 0 && (p.root.inCell || !c.frozen) {
		c.learn(&p.root.inCell)
		reg := c.temporary()
		c.emit(code.Instr{Op: code.Share, A: reg, B: p.root.reg})
		return operand{reg, value.Any}
	}
	reg, giveBack := c.borrow(p)
	c.emit(code.Instr{Op: code.Share, A: reg, B: reg})
	call.after = append(call.after, func() {
		c.emit(code.Instr{Op: code.LoadCell, A: reg, B: reg})
		giveBack(reg)
	})
	return operand{reg, value.Any}
}

// refuse emits a call that can only fail.
func (c *Compiler) refuse(call *pendingCall, at source.Pos, err *source.Error) {
	c.raise(at, err)
	for _, reg := range call.site.Results {
		c.move(reg, c.literal(c.options.Zero))
	}
}

func (c *Compiler) invoke(call *pendingCall, x *tree.Invoke, kinds []value.Kind) {
	r := c.routines[x.Name]
	if r == nil {
		c.refuse(call, x.Pos, missingRoutine(x.Name))
		return
	}
	if count := argumentCount(x.Args); count != len(r.Params) {
		c.refuse(call, x.Pos, r.out.WrongCount(count))
		return
	}
	for _, arg := range x.Args {
		if c.err != nil {
			return
		}
		i := len(call.args)
		ref, explicit := arg.(*tree.Ref)
		if explicit {
			arg = ref.Place
		}
		switch {
		case !explicit && !r.Params[i].ByRef, c.frozen && !r.params[i].inCell:
			c.byValue(call, arg)
		case tree.IsPlace(arg):
			c.learn(&r.params[i].inCell)
			call.args = append(call.args, c.cell(call, arg))
		default:
			c.refuse(call, arg.Position(), source.BadArguments.Errorf("%s takes %s by reference, so it needs a variable", r.Name, r.params[i].name))
			return
		}
	}
	for i, param := range r.params {
		arg := c.required(place{at: x.Pos, root: param}, call.args[i], param.Holds)
		if slices.Contains(r.out.Params[:i], arg.reg) {
			arg = c.copied(arg) // binding an earlier parameter would overwrite it
		}
		call.args[i] = arg
		c.widen(&param.kinds, arg.kinds)
	}
	for i := range kinds {
		if !c.untyped {
			kinds[i] = r.results
		}
	}
	call.site.Target = r.number
	c.finish(call, x.Pos, code.Instr{Op: code.Invoke}, call.live)
	c.effects++
}

func (c *Compiler) invokeValue(call *pendingCall, x *tree.InvokeValue) {
	callee := c.copied(c.operand(x.Callee))
	for _, arg := range x.Args {
		if tree.IsPlace(arg) && c.dynamicRefs[len(call.args)] {
			call.args = append(call.args, c.cell(call, arg))
		} else {
			c.byValue(call, arg)
		}
	}
	if x.Self != nil {
		self := c.variable(x.SelfVar)
		c.learn(&self.inCell)
		call.site.HasSelf, call.site.Self, call.site.SelfVar = true, c.cell(call, x.Self).reg, self.reg
	}
	c.finish(call, x.Pos, code.Instr{Op: code.InvokeValue, A: callee.reg}, call.live)
	c.effects++
}

func missingRoutine(name string) *source.Error {
	return source.NoRoutine.Errorf("there is no function or subroutine %s", name).About(name)
}
