package basic

// HasLabel reports whether the program has a label.
func (c *Call) HasLabel(name string) bool {
	c.Exert(len(name))
	_, found := c.vm.program.Labels[name]
	return found
}

// Routine returns the name of the running routine, or "" in the main program.
func (c *Call) Routine() string {
	depth := c.vm.routineDepth()
	c.Charge((len(c.vm.frames) - depth) / 16)
	if depth == 0 {
		return ""
	}
	return c.vm.program.Routines[c.vm.frames[depth-1].routine].Name
}

// Exert notes work that costs no cycles because a cache may spare it, as the
// number of bytes that could be copied in the time. Ctrl+C can then land soon after.
func (c *Call) Exert(bytes int) { c.vm.effort += bytes }
