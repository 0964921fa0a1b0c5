package syntax

import (
	"slices"

	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/b256/internal/rules"
)

// collection reads a list, a table or a map, after its brace.
func (p *parser) collection(at *token) tree.Expr {
	if p.peek().is("{") {
		return p.table(at)
	}
	items := []tree.Expr{p.expression()}
	if !p.accept("->") {
		for p.accept(",") {
			items = append(items, p.expression())
		}
		p.expect("}")
		return array(at, 1, items)
	}
	for items = append(items, p.expression()); p.accept(","); {
		items = append(items, p.expression())
		p.expect("->")
		items = append(items, p.expression())
	}
	p.expect("}")
	return call(at.Pos, "{->}", items...)
}

// table reads a list of lists. Short rows end in unassigned elements.
func (p *parser) table(at *token) tree.Expr {
	var rows [][]tree.Expr
	columns := 1
	p.list("}", func() {
		p.expect("{")
		rows = append(rows, p.expressions("}"))
		columns = max(columns, len(rows[len(rows)-1]))
	})
	if len(rows)*columns > limits.SourceBytes {
		p.fail(at, "this table, with its short rows filled, passes the limit of %d elements", limits.SourceBytes)
		return tree.Int(0)
	}
	items := slices.Repeat([]tree.Expr{blank()}, len(rows)*columns)
	for i, row := range rows {
		copy(items[i*columns:], row)
	}
	return array(at, len(rows), items)
}

// array returns the expression for a list or a table, which is a constant if its items are.
func array(at *token, rows int, items []tree.Expr) tree.Expr {
	if slices.ContainsFunc(items, varies) {
		return call(at.Pos, "{}", append([]tree.Expr{tree.Int(int64(rows))}, items...)...)
	}
	grid, _ := rules.NewArray(rows, len(items)/rows, value.OfBlank()) // no larger than its source
	for i, item := range items {
		grid.Set(i, item.(*tree.Const).Value)
	}
	return &tree.Const{Pos: at.Pos, Value: value.OfGrid(grid)}
}

func varies(x tree.Expr) bool {
	_, constant := x.(*tree.Const)
	return !constant
}

func blank() *tree.Const { return &tree.Const{Value: value.OfBlank()} }
