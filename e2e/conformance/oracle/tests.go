package main

import (
	"go/types"
	"slices"
)

// mergeTests makes test files part of the packages that everything else imports, as Methodscope
// does. Where that would close an import cycle, they are left for addTests.
func (p *project) mergeTests(own []*listed) {
	for _, each := range own {
		if !p.leadsTo(each.ImportPath, each.TestImports, map[string]bool{}) {
			each.CompiledGoFiles = slices.Concat(each.sources(), each.TestGoFiles)
			each.Imports = slices.Concat(each.Imports, each.TestImports)
			each.TestGoFiles = nil
		}
	}
}

func (p *project) leadsTo(target string, imports []string, seen map[string]bool) bool {
	return slices.ContainsFunc(imports, func(path string) bool {
		path = withoutVariant(path)
		if seen[path] || p.listing[path] == nil {
			return false
		}
		seen[path] = true
		return path == target || p.leadsTo(target, p.listing[path].Imports, seen)
	})
}

// addTests checks the remaining test files, once all the packages are complete.
func (p *project) addTests(own []*listed) {
	for _, each := range own {
		if len(each.TestGoFiles) > 0 {
			p.checkFiles(p.checkers[each.ImportPath], each, each.TestGoFiles)
		}
	}
	for _, each := range own {
		if len(each.XTestGoFiles) > 0 {
			external := types.NewPackage(each.ImportPath+"_test", "")
			p.checkFiles(p.newChecker(each, external), each, each.XTestGoFiles)
			p.packages = append(p.packages, external)
		}
	}
}
