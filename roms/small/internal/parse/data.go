package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

func (p *parser) read(at source.Pos) tree.Stmt {
	if p.accept("#") {
		file := p.expr()
		p.separator()
		return do(at, "READ", append([]tree.Expr{file}, p.places()...)...)
	}
	var body []tree.Stmt
	for _, place := range p.places() {
		body = append(body, tree.Let(at, place, &tree.Datum{Pos: at, Pool: p.unit.prefix}))
	}
	return group(at, body...)
}

// data takes words without quotes for a string in capitals, as the original does.
func (p *parser) data(at source.Pos) tree.Stmt {
	s := &tree.Data{Pos: at, Pool: p.unit.prefix}
	for more := !p.atEnd(); more; more = p.accept(",") && !p.atEnd() {
		switch t := p.peek(); {
		case t.Is(","):
			s.Items = append(s.Items, tree.Int(0))
		case t.Kind == lex.Number || t.Kind == lex.String || p.at("-", "+") && p.ahead(1).Kind == lex.Number:
			s.Items = append(s.Items, p.expr())
		default:
			s.Items = append(s.Items, tree.Text(strings.ToUpper(p.rawText(","))))
		}
	}
	return s
}
