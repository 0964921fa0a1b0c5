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
	c.progress, vm.resuming = vm.resuming, nil
	c.converted = append(c.converted[:0], make([]value.Value, len(site.Args))...)
	c.pointers = c.pointers[:0]
	for i, reg := range site.Args {
		c.pointers = append(c.pointers, &c.converted[i])
		if err := vm.convertArg(builtin, i, *vm.regs[reg].Content()); err != nil {
			return err
		}
	}
	c.args = c.pointers
	return vm.callWithPlaces(builtin, site)
}

func (vm *VM) convertArg(builtin *Builtin, i int, arg value.Value) (err error) {
	c := &vm.call
	if c.converted[i], err = vm.convert(arg, c.site.Wants[i]); err != nil {
		form, _ := builtin.signature.Match(len(c.converted))
		return source.TypeMismatch.Errorf("type mismatch: %s needs %s for %s, not %s",
			builtin.Name, c.site.Wants[i], form.Params[i].Name, arg.Kind())
	}
	return nil
}

// callWithPlaces calls a built-in, which may change those of its arguments that are places.
func (vm *VM) callWithPlaces(builtin *Builtin, site *code.Site) error {
	c := &vm.call
	for _, i := range site.Refs {
		if place := vm.regs[site.Args[i]].Content(); place.Kind() != c.args[i].Kind() {
			c.SetArg(i, *c.args[i])
		} else if place.Is(value.Collection) {
			if err := vm.separate(place, i); err != nil {
				return err
			}
		}
	}
	return vm.callInPlace(builtin, site)
}

// callInPlace calls a built-in whose places are ready, and accounts for their growth.
func (vm *VM) callInPlace(builtin *Builtin, site *code.Site) error {
	c := &vm.call
	for _, i := range site.Refs {
		vm.grown -= c.args[i].Footprint()
	}
	err := builtin.Do(c)
	for _, i := range site.Refs {
		vm.grown += c.args[i].Footprint()
		if err == nil {
			err = checkDepth(*c.args[i])
		}
	}
	return vm.deliver(builtin, err)
}

// separate makes the collection passed by reference as argument i safe to
// change, even if it is also passed by value, or stored into itself.
func (vm *VM) separate(place *value.Value, i int) error {
	c := &vm.call
	for j, other := range c.args {
		if j != i && value.Same(*place, *other) {
			other.Hold()
		}
	}
	err := vm.unshare(place)
	*c.args[i] = *place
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
	c.progress = nil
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
