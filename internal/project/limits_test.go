package project

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"strings"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// The tables of docs/limits.md are the constants of package limits, with their comments.
func TestLimitsPageIsCurrent(t *testing.T) {
	const name, marker = "docs/limits.md", "<!-- The rest is generated from internal/limits by: go test ./internal/project -update -->\n"
	old, err := os.ReadFile(path.Join(top, name))
	if err != nil {
		t.Fatal(err)
	}
	head, _, _ := strings.Cut(string(old), marker)
	checkPage(t, name, head+marker+limitTables(t))
}

func limitTables(t *testing.T) string {
	positions := token.NewFileSet()
	var parsed []*ast.File
	for _, name := range files(t, ".go") {
		if path.Dir(name) == "internal/limits" {
			file, err := parser.ParseFile(positions, path.Join(top, name), nil, parser.ParseComments)
			if err != nil {
				t.Fatal(err)
			}
			parsed = append(parsed, file)
		}
	}
	pkg, err := new(types.Config).Check("limits", positions, parsed, nil)
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	for _, file := range parsed {
		for _, declaration := range file.Decls {
			group := declaration.(*ast.GenDecl)
			if group.Lparen.IsValid() {
				fmt.Fprintf(&page, "\n## %s\n\n| Limit | Meaning |\n|--:|---|\n", strings.TrimSuffix(sentence(group.Doc), "."))
			}
			for _, spec := range group.Specs {
				spec := spec.(*ast.ValueSpec)
				name := spec.Names[0].Name
				n, _ := constant.Int64Val(pkg.Scope().Lookup(name).(*types.Const).Val())
				fmt.Fprintf(&page, "| %s | %s |\n", amount(name, n), meaning(name, sentence(cmp.Or(spec.Doc, group.Doc))))
			}
		}
	}
	return page.String()
}

func sentence(comment *ast.CommentGroup) string {
	return strings.Join(strings.Fields(comment.Text()), " ")
}

// meaning drops the start of a comment such as "Keys bounds one map."
func meaning(name, comment string) string {
	rest := strings.TrimPrefix(comment, name+" ")
	rest = strings.TrimPrefix(strings.TrimPrefix(rest, "is "), "bounds ")
	return strings.ToUpper(rest[:1]) + rest[1:]
}

func amount(name string, n int64) string {
	switch {
	case strings.HasSuffix(name, "Bytes") && n%(1<<20) == 0:
		return fmt.Sprintf("%d MiB", n>>20)
	case strings.HasSuffix(name, "Bytes") && n%(1<<10) == 0:
		return fmt.Sprintf("%d KiB", n>>10)
	}
	return message.NewPrinter(language.English).Sprint(n)
}
