package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// listed is a package as `go list` describes it.
type listed struct {
	ImportPath, Dir, ForTest                            string
	DepOnly                                             bool
	GoFiles, CompiledGoFiles, TestGoFiles, XTestGoFiles []string
	Imports, TestImports                                []string
	ImportMap                                           map[string]string
	Module                                              *struct{ GoVersion string }
	Error                                               *struct{ Err string }
}

type project struct {
	root     string
	fset     *token.FileSet
	info     *types.Info
	packages []*types.Package
	errors   []string
	listing  map[string]*listed
	checkers map[string]*types.Checker
	checked  map[string]*types.Package
	// Files that cgo wrote, whose //line directives lead back to the source.
	translated map[string]bool
}

// load type-checks the packages below path, and the declarations of all that they import.
func load(path string, tests bool, tags string) (*project, error) {
	root, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	var patterns []string
	if strings.HasSuffix(root, ".go") {
		root, patterns = filepath.Dir(root), []string{filepath.Base(root)}
	} else {
		patterns = patternsBelow(root)
	}
	p := &project{
		root:       root,
		fset:       token.NewFileSet(),
		info:       &types.Info{Selections: map[*ast.SelectorExpr]*types.Selection{}},
		errors:     []string{},
		listing:    map[string]*listed{},
		checkers:   map[string]*types.Checker{},
		checked:    map[string]*types.Package{"unsafe": types.Unsafe},
		translated: map[string]bool{},
	}
	own, err := p.list(patterns, tests, tags)
	if err != nil {
		return nil, err
	}
	if tests {
		p.mergeTests(own)
	}
	for _, each := range own {
		p.packages = append(p.packages, p.check(each))
	}
	if tests {
		p.addTests(own)
	}
	return p, nil
}

// patternsBelow covers the modules of a go.work that lie below root, which ./... alone leaves out.
func patternsBelow(root string) []string {
	command := exec.Command("go", "list", "-m", "-f={{.Dir}}")
	command.Dir = root
	output, _ := command.Output() // Outside any module there is nothing to add.
	var patterns []string
	isInModule := false
	for _, module := range strings.Split(string(output), "\n") {
		if strings.HasPrefix(module, root+string(filepath.Separator)) {
			patterns = append(patterns, filepath.Join(module, "..."))
		} else if module != "" && strings.HasPrefix(root, module) {
			isInModule = true
		}
	}
	if isInModule || len(patterns) == 0 {
		patterns = append(patterns, "./...")
	}
	return patterns
}

// list returns the project's own packages, and notes their dependencies too.
func (p *project) list(patterns []string, tests bool, tags string) ([]*listed, error) {
	command := exec.Command("go", "list", "-e", "-json", "-deps", "-compiled", "-buildvcs=false",
		"-pgo=off", fmt.Sprint("-test=", tests), "-tags="+tags)
	command.Args = append(command.Args, patterns...)
	command.Dir, command.Stderr = p.root, os.Stderr
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w", err)
	}
	var own []*listed
	var variants []*listed
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		each := new(listed)
		if err := decoder.Decode(each); err != nil {
			return nil, err
		}
		if each.Error != nil {
			p.errors = append(p.errors, each.Error.Err)
		}
		if each.ForTest != "" {
			variants = append(variants, each)
			continue
		}
		p.listing[each.ImportPath] = each
		if !each.DepOnly && !strings.HasSuffix(each.ImportPath, ".test") {
			own = append(own, each)
		}
	}
	for _, variant := range variants {
		p.addVariant(variant)
	}
	return own, nil
}

// addVariant takes from a package as compiled for a test what the plain listing lacks: where the
// imports of test files lead, and packages that only tests import.
func (p *project) addVariant(variant *listed) {
	path := withoutVariant(variant.ImportPath)
	if path == variant.ForTest+"_test" {
		path = variant.ForTest
	}
	plain := p.listing[path]
	if plain == nil {
		variant.ImportPath, variant.DepOnly = path, true
		p.listing[path] = variant
		return
	}
	if plain.ImportMap == nil {
		plain.ImportMap = map[string]string{}
	}
	for written, actual := range variant.ImportMap {
		plain.ImportMap[written] = actual
	}
}

func withoutVariant(importPath string) string {
	path, _, _ := strings.Cut(importPath, " [")
	return path
}

func (p *project) check(each *listed) *types.Package {
	if done := p.checked[each.ImportPath]; done != nil {
		return done
	}
	pkg := types.NewPackage(each.ImportPath, "")
	p.checked[each.ImportPath] = pkg
	checker := p.newChecker(each, pkg)
	if !each.DepOnly {
		p.checkers[each.ImportPath] = checker
	}
	p.checkFiles(checker, each, each.sources())
	return pkg
}

func (l *listed) sources() []string {
	if len(l.CompiledGoFiles) == 0 {
		return l.GoFiles
	}
	return l.CompiledGoFiles
}

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

func (p *project) newChecker(each *listed, pkg *types.Package) *types.Checker {
	config := &types.Config{
		IgnoreFuncBodies: each.DepOnly,
		Sizes:            types.SizesFor("gc", build.Default.GOARCH),
		Error:            func(err error) { p.errors = append(p.errors, err.Error()) },
		Importer: importerFunc(func(path string) (*types.Package, error) {
			if actual, isMapped := each.ImportMap[path]; isMapped {
				path = withoutVariant(actual)
			}
			if p.listing[path] == nil {
				return nil, fmt.Errorf("go list did not find %s", path)
			}
			return p.check(p.listing[path]), nil
		}),
	}
	if each.Module != nil && each.Module.GoVersion != "" {
		config.GoVersion = "go" + each.Module.GoVersion
	}
	if each.DepOnly {
		return types.NewChecker(config, p.fset, pkg, nil)
	}
	return types.NewChecker(config, p.fset, pkg, p.info)
}

func (p *project) checkFiles(checker *types.Checker, each *listed, names []string) {
	var files []*ast.File
	for _, name := range names {
		if filepath.IsAbs(name) {
			p.translated[name] = !slices.Contains(each.GoFiles, name)
		} else if strings.HasSuffix(name, ".go") {
			name = filepath.Join(each.Dir, name)
		} else {
			continue
		}
		file, err := parser.ParseFile(p.fset, name, nil, parser.SkipObjectResolution)
		if err != nil {
			p.errors = append(p.errors, err.Error())
		}
		if file != nil {
			files = append(files, file)
		}
	}
	_ = checker.Files(files) // Config.Error has collected them all.
}

// position is empty for code that cgo made up.
func (p *project) position(pos token.Pos) string {
	at := p.fset.PositionFor(pos, p.translated[p.fset.File(pos).Name()])
	name, err := filepath.Rel(p.root, at.Filename)
	if err != nil || !filepath.IsLocal(name) || !strings.HasSuffix(name, ".go") {
		return ""
	}
	return fmt.Sprintf("%s:%d:%d", filepath.ToSlash(name), at.Line, at.Column)
}
