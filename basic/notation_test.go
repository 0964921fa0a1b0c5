package basic_test

import (
	"regexp"
	"strconv"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
)

// The core has no syntax, so its tests write trees as s-expressions.
type sexp struct {
	at   source.Pos
	atom string
	list []sexp
}

func parse(text string) *tree.Program {
	file := source.NewFile("test", text)
	stack := []sexp{{}}
	for _, span := range regexp.MustCompile(`"[^"]*"|[()]|[^\s()]+`).FindAllStringIndex(text, -1) {
		node := sexp{at: file.At(span[0]), atom: text[span[0]:span[1]]}
		switch node.atom {
		case "(":
			stack = append(stack, sexp{at: node.at})
			continue
		case ")":
			node, stack = stack[len(stack)-1], stack[:len(stack)-1]
		}
		stack[len(stack)-1].list = append(stack[len(stack)-1].list, node)
	}
	program := &tree.Program{}
	for _, s := range stack[0].list {
		if head := s.list[0].atom; head == "def" || head == "static" {
			program.Routines = append(program.Routines, s.routine())
		} else {
			program.Main = append(program.Main, s.stmt())
		}
	}
	return program
}

// routine reads (def name (params) body), where &x is by reference and f.x is f's own.
func (s sexp) routine() *tree.Routine {
	r := &tree.Routine{Pos: s.at, Name: s.list[1].atom, Body: block(s.list[3:]), Persistent: s.list[0].atom == "static"}
	for _, param := range s.list[2].list {
		name, byRef := strings.CutPrefix(param.atom, "&")
		r.Params = append(r.Params, tree.Param{Var: sexp{atom: name}.variable(), ByRef: byRef})
	}
	return r
}

func (s sexp) variable() *tree.Var {
	if scope, name, scoped := strings.Cut(s.atom, "."); scoped {
		return &tree.Var{Pos: s.at, Name: name, Scope: scope}
	}
	return &tree.Var{Pos: s.at, Name: s.atom}
}

func block(list []sexp) (body []tree.Stmt) {
	for _, s := range list {
		body = append(body, s.stmt())
	}
	return body
}

func exprs(list []sexp) (all []tree.Expr) {
	for _, s := range list {
		all = append(all, s.expr())
	}
	return all
}

func (s sexp) stmt() tree.Stmt {
	args := s.list[1:]
	switch head := s.list[0].atom; head {
	case "let":
		return tree.Let(s.at, args[0].expr(), args[1].expr())
	case "lets":
		return &tree.Assign{Pos: s.at, Places: exprs(args[0].list), Values: exprs(args[1:])}
	case "if":
		return &tree.If{Pos: s.at, Cond: args[0].expr(), Then: block(args[1:2]), Else: block(args[2:])}
	case "do":
		return &tree.Group{Pos: s.at, Body: block(args)}
	case "while":
		return &tree.Loop{Pos: s.at, While: args[0].expr(), Body: block(args[1:])}
	case "for":
		return &tree.For{Pos: s.at, Var: args[0].variable(), From: args[1].expr(), To: args[2].expr(), Step: args[3].expr(), Body: block(args[4:])}
	case "each":
		return &tree.Each{Pos: s.at, Item: args[0].variable(), Value: args[1].variable(), In: args[2].expr(), Body: block(args[3:])}
	case "break", "skip":
		return &tree.Break{Pos: s.at, Outward: len(args), Skip: head == "skip"}
	case "open":
		return &tree.OpenFor{Pos: s.at, Var: args[0].variable(), From: args[1].expr(), To: args[2].expr()}
	case "next":
		return &tree.Next{Pos: s.at, Var: args[0].variable()}
	case "label":
		return &tree.Label{Pos: s.at, Name: args[0].atom}
	case "goto", "gosub":
		return &tree.Goto{Pos: s.at, Label: args[0].atom, Gosub: head == "gosub"}
	case "line":
		return &tree.GotoLine{Pos: s.at, Number: args[0].expr()}
	case "return":
		return &tree.Return{Pos: s.at}
	case "leave":
		return &tree.Leave{Pos: s.at, Values: exprs(args)}
	case "local":
		return &tree.Local{Pos: s.at, Var: args[0].variable()}
	case "try":
		return &tree.Try{Pos: s.at, Body: block(args[:1]), Catch: block(args[1:])}
	case "onerror":
		return &tree.OnError{Pos: s.at, Label: args[0].atom}
	case "data":
		return &tree.Data{Pos: s.at, Items: exprs(args)}
	case "restore":
		return &tree.Restore{Pos: s.at, Label: args[0].atom}
	case "pause":
		return &tree.Pause{Pos: s.at}
	case "end":
		return &tree.End{Pos: s.at}
	}
	return &tree.Eval{Pos: s.at, X: s.expr()}
}

var operators = map[string]tree.Op{
	"+": tree.Add, "-": tree.Subtract, "*": tree.Multiply, "scale": tree.Scale, "/": tree.Divide, "^": tree.Power,
	"div": tree.Quotient, "rem": tree.Remainder, "mod": tree.Modulo, "join": tree.Join, "band": tree.BitAnd, "bor": tree.BitOr,
	"=": tree.Equal, "<>": tree.NotEqual, "<": tree.Less, "<=": tree.LessEqual, ">": tree.Greater, ">=": tree.GreaterEqual,
	"and": tree.And, "or": tree.Or, "xor": tree.Xor, "andalso": tree.AndAlso, "orelse": tree.OrElse,
	"neg": tree.Negate, "not": tree.Not,
}

// expr calls a name in capitals as a built-in, and any other as a routine; f|2 takes two results.
func (s sexp) expr() tree.Expr {
	if s.list == nil {
		return s.leaf()
	}
	head, args := s.list[0].atom, s.list[1:]
	if op, ok := operators[head]; ok && len(args) == 1 {
		return &tree.Unary{Pos: s.at, Op: op, X: args[0].expr()}
	} else if ok {
		return &tree.Binary{Pos: s.at, Op: op, X: args[0].expr(), Y: args[1].expr()}
	}
	switch head {
	case "at":
		return &tree.Index{Pos: s.at, Base: args[0].expr(), Keys: exprs(args[1:])}
	case "choose":
		return &tree.Choose{Pos: s.at, If: args[0].expr(), Then: args[1].expr(), Else: args[2].expr()}
	case "ref":
		return &tree.Ref{Pos: s.at, Place: args[0].expr()}
	case "read":
		return &tree.Datum{Pos: s.at}
	case "apply":
		return &tree.InvokeValue{Pos: s.at, Callee: args[0].expr(), Args: exprs(args[1:])}
	case "method":
		return &tree.InvokeValue{Pos: s.at, Self: args[0].expr(), SelfVar: &tree.Var{Name: "self"}, Callee: args[1].expr()}
	}
	name, count, _ := strings.Cut(head, "|")
	results, _ := strconv.Atoi(count)
	if name == strings.ToUpper(name) {
		return &tree.Call{Pos: s.at, Name: name, Args: exprs(args), Results: results}
	}
	return &tree.Invoke{Pos: s.at, Name: name, Args: exprs(args), Results: results}
}

func (s sexp) leaf() tree.Expr {
	if n, err := strconv.ParseInt(s.atom, 10, 64); err == nil {
		return tree.Int(n)
	}
	if f, err := strconv.ParseFloat(s.atom, 64); err == nil {
		return tree.Float(f)
	}
	switch s.atom[0] {
	case '"':
		return tree.Text(strings.Trim(s.atom, `"`))
	case '@':
		return &tree.RoutineRef{Pos: s.at, Name: s.atom[1:]}
	}
	return s.variable()
}
