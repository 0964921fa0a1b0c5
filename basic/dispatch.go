package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/value"
)

// callBuiltin starts a built-in, or calls it again if it was waiting.
func (vm *VM) callBuiltin(site *code.Site) error {
	c, builtin := &vm.call, vm.dialect.builtins[site.Target]
	c.site, c.results = site, 0
	if vm.resuming == nil {
		vm.charge(builtin.Cost)
	}
	if c.progress != vm.resuming || c.progress != nil {
		c.progress, vm.resuming = vm.resuming, nil
	}
	if cap(c.args) < len(site.Args) {
		c.args = make([]value.Value, len(site.Args))
	}
	c.args = c.args[:len(site.Args)]
	if site.Refs != nil {
		return vm.callWithPlaces(builtin, site)
	}
	for i, reg := range site.Args {
		arg := &vm.regs[reg]
		if !arg.Is(site.Wants[i]) {
			if err := vm.convertArg(builtin, i, *arg); err != nil {
				return err
			}
		} else if !c.args[i].CopyNumber(arg) {
			c.args[i] = *arg
		}
	}
	err := builtin.Do(c)
	if err == nil && c.results == 1 && len(site.Results) == 1 && vm.results[0].Is(site.Gives[0]) {
		if vm.regs[site.Results[0]].CopyNumber(&vm.results[0]) {
			return nil
		}
	}
	return vm.deliver(builtin, err)
}

func (vm *VM) convertArg(builtin *Builtin, i int, arg value.Value) (err error) {
	c := &vm.call
	if c.args[i], err = vm.convert(arg, c.site.Wants[i]); err != nil {
		form, _ := builtin.signature.Match(len(c.args))
		return source.TypeMismatch.Errorf("type mismatch: %s needs %s for %s, not %s",
			builtin.Name, c.site.Wants[i], form.Params[i].Name, arg.Kind())
	}
	return nil
}

// callWithPlaces calls a built-in that may change some of its arguments.
func (vm *VM) callWithPlaces(builtin *Builtin, site *code.Site) error {
	c := &vm.call
	for i, reg := range site.Args {
		if err := vm.convertArg(builtin, i, *vm.regs[reg].Content()); err != nil {
			return err
		}
	}
	for _, i := range site.Refs {
		if place := vm.regs[site.Args[i]].Content(); place.Kind() != c.args[i].Kind() {
			c.SetArg(i, c.args[i])
		} else if place.Is(value.Collection) {
			if err := vm.separate(place, i); err != nil {
				return err
			}
		}
		vm.grown -= c.args[i].Footprint()
	}
	err := builtin.Do(c)
	for _, i := range site.Refs {
		vm.grown += c.args[i].Footprint()
		if err == nil {
			err = checkDepth(c.args[i])
		}
	}
	return vm.deliver(builtin, err)
}

// separate makes the collection passed by reference as argument i safe to
// change, even if it is also passed by value, or stored into itself.
func (vm *VM) separate(place *value.Value, i int) error {
	c := &vm.call
	for j, other := range c.args {
		if j != i && value.Same(*place, other) {
			other.Hold()
		}
	}
	err := vm.unshare(place)
	c.args[i] = *place
	return err
}

// deliver stores the results of a built-in that has returned err.
func (vm *VM) deliver(builtin *Builtin, err error) error {
	c := &vm.call
	if err == errWait {
		if vm.resuming = c.progress; c.progress == nil {
			vm.resuming = &progress{}
		}
		vm.resuming.answered = false
	}
	if err != nil && err != errEndFrame {
		return err
	}
	for i, reg := range c.site.Results {
		result := vm.results[i]
		if i >= c.results {
			return source.BadArguments.Errorf("%s gives no value here", builtin.Name)
		}
		if gives := c.site.Gives[i]; !result.Is(gives) && gives != value.Any {
			return source.Internal.Errorf("internal fault in Basalt: %s gave a result that its table row does not declare", builtin.Name)
		}
		if result.Is(value.Collection) {
			if err := checkDepth(result); err != nil {
				return err
			}
		}
		vm.set(reg, result)
	}
	if err != nil {
		return err
	}
	return vm.checkMemory()
}
