package parse

import (
	"path"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

// A unit is the main program, or a file that it imports. Its names all start with its prefix.
type unit struct {
	prefix    string
	named     bool             // it has a UNIT statement
	exports   map[string]bool  // by word
	imports   map[string]*unit // by the word that stands before the dot
	folders   []string         // from #unit-path
	autoLocal bool
	globals   map[string]bool // the words used at the top level so far
}

func newUnit(prefix string) *unit {
	return &unit{prefix: prefix, exports: map[string]bool{}, imports: map[string]*unit{}, globals: map[string]bool{}}
}

// forgetOrder drops what depends on how far a pass has got.
func (u *unit) forgetOrder() { u.folders, u.autoLocal, u.globals = nil, false, map[string]bool{} }

// meta reads a line that starts with "#". Most are remarks.
func (p *parser) meta(at source.Pos) []tree.Stmt {
	command, argument, _ := strings.Cut(p.next().Text, ":")
	argument = strings.Trim(argument, " \t\"")
	switch strings.ToLower(command) {
	case "inc":
		return p.include(at, argument)
	case "unit-path":
		p.searchIn(argument)
	}
	return nil
}

// searchIn adds to the folders in which units are looked for.
func (p *parser) searchIn(folders string) {
	p.unit.folders = append(p.unit.folders, strings.FieldsFunc(folders, func(r rune) bool { return r == ':' || r == ';' })...)
}

// exports reads names, and constants or variables that get their values on the way.
func (p *parser) exports() (body []tree.Stmt) {
	for more := true; more; more = p.accept(",") && !p.atEnd() {
		at, isConstant := p.pos(), p.accept("CONST")
		if p.unit.exports[strings.TrimSuffix(p.peek().Text, "$")] = true; isConstant {
			body = append(body, p.constant(at))
		} else if p.ahead(1).Is("=") {
			body = append(body, p.assignment(at))
		} else {
			p.name()
		}
	}
	return body
}

func (p *parser) fileName() string {
	if p.peek().Kind == lex.String {
		return p.next().Text
	}
	return p.rawText()
}

// load reads the first of some files that exists, once for both passes.
func (p *parser) load(at source.Pos, names ...string) (file *source.File, err error) {
	if file = p.known.files[at]; file != nil {
		return file, nil
	}
	for _, name := range names {
		if file, err = p.src.Include(at, name); err == nil {
			p.known.files[at] = file
			break
		}
	}
	return file, err
}

func (p *parser) include(at source.Pos, name string) []tree.Stmt {
	if p.err != nil {
		return nil
	}
	file, err := p.load(at, name)
	if err != nil {
		p.stop(err)
		return nil
	}
	return p.wholeFile(file)
}

// unitPath reads a unit's name, in which a dot leads into a folder.
func (p *parser) unitPath() string {
	if p.peek().Kind == lex.String {
		return strings.ToLower(p.next().Text)
	}
	name := p.name()
	for p.peek().Kind == lex.Field {
		name += "/" + p.next().Text
	}
	return strings.ToLower(name)
}

func (p *parser) imports() {
	for more := true; more && p.err == nil; more = p.accept(",") {
		at := p.pos()
		name := p.unitPath()
		alias := strings.ToUpper(path.Base(name))
		if p.accept("AS") {
			alias = p.name()
		}
		if p.units[name] == nil && p.err == nil {
			p.readUnit(at, name)
		}
		p.unit.imports[alias] = p.units[name]
	}
}

func (p *parser) readUnit(at source.Pos, name string) {
	places := []string{name + ".bas"}
	for _, folder := range p.unit.folders {
		places = append(places, path.Join(folder, name+".bas"))
	}
	file, err := p.load(at, places...)
	if err != nil {
		p.stop(source.Errorf(at, "cannot import %s: there is no unit %s.bas to read, and native plug-in modules cannot be used here", name, name))
		return
	}
	importer, outer := p.unit, p.scope
	p.unit, p.scope = newUnit(name+"."), &scope{}
	p.units[name] = p.unit
	body := p.wholeFile(file)
	if !p.unit.named {
		p.stop(source.Errorf(at, "cannot import %s: its file has no UNIT statement", name))
	}
	end := tree.Hidden("end of " + name)
	for i, s := range body {
		if _, ends := s.(*tree.End); ends {
			body[i] = &tree.Goto{Pos: s.Position(), Label: end} // it ends only the unit's own code
		}
	}
	p.prologue = append(append(p.prologue, body...), &tree.Label{Name: end})
	p.unit, p.scope = importer, outer
}

// atMember reports whether "unit.name" comes next.
func (p *parser) atMember() bool {
	return p.peek().Kind == lex.Word && p.ahead(1).Kind == lex.Field && p.unit.imports[p.peek().Text] != nil
}

// member reads "unit.name", and returns its qualified name.
func (p *parser) member() string {
	at, u, name := p.pos(), p.unit.imports[p.next().Text], strings.ToLower(p.next().Text)
	bare := strings.TrimSuffix(name, "$")
	if !u.exports[strings.ToUpper(bare)] {
		p.stop(source.Errorf(at, "the unit %s does not export %s", strings.TrimSuffix(u.prefix, "."), name))
	}
	if p.known.routines[u.prefix+bare].Known() {
		return u.prefix + bare
	}
	return u.prefix + name
}
