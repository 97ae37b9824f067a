package main

import (
	"go/types"
	"regexp"
	"strings"
)

type embedRow struct {
	Type    string `json:"type"`
	Pointer bool   `json:"pointer"`
}

type methodRow struct {
	Name        string   `json:"name"`
	Func        string   `json:"func"`
	Path        []string `json:"path"`
	PointerOnly bool     `json:"pointerOnly"`
}

type typeRow struct {
	ID      string      `json:"id"`
	Kind    string      `json:"kind"`
	Pos     string      `json:"pos"`
	Embeds  []embedRow  `json:"embeds"`
	Methods []methodRow `json:"methods"`
}

type callRow struct {
	Pos  string   `json:"pos"`
	Func string   `json:"func"`
	Path []string `json:"path"`
}

func (p *project) definedTypes() []*types.Named {
	var defined []*types.Named
	for _, pkg := range p.packages {
		for _, name := range pkg.Scope().Names() {
			object, isType := pkg.Scope().Lookup(name).(*types.TypeName)
			if !isType || object.IsAlias() || strings.HasPrefix(name, "_Ctype_") {
				continue
			}
			if named, isNamed := object.Type().(*types.Named); isNamed && p.position(object.Pos()) != "" {
				defined = append(defined, named)
			}
		}
	}
	return defined
}

func (p *project) typeRows(defined []*types.Named) []typeRow {
	rows := []typeRow{}
	for _, named := range defined {
		rows = append(rows, typeRow{
			ID:      typeID(named),
			Kind:    kindOf(named),
			Pos:     p.position(named.Obj().Pos()),
			Embeds:  embedRows(named),
			Methods: methodRows(named),
		})
	}
	return rows
}

func (p *project) callRows() []callRow {
	rows := []callRow{}
	for node, selection := range p.info.Selections {
		if pos := p.position(node.Sel.Pos()); selection.Kind() != types.FieldVal && pos != "" {
			rows = append(rows, callRow{pos, fullName(selection), pathOf(selection)})
		}
	}
	return rows
}

func kindOf(named *types.Named) string {
	switch named.Underlying().(type) {
	case *types.Struct:
		return "struct"
	case *types.Interface:
		return "interface"
	case *types.Signature:
		return "func"
	case *types.Map:
		return "map"
	case *types.Slice:
		return "slice"
	case *types.Array:
		return "array"
	case *types.Chan:
		return "chan"
	case *types.Pointer:
		return "pointer"
	}
	return "basic"
}

func embedRows(named *types.Named) []embedRow {
	rows := []embedRow{}
	switch meaning := named.Underlying().(type) {
	case *types.Struct:
		for i := range meaning.NumFields() {
			if field := meaning.Field(i); field.Embedded() {
				embedded, isPointer := withoutPointer(field.Type())
				rows = append(rows, embedRow{typeID(embedded), isPointer})
			}
		}
	case *types.Interface:
		for i := range meaning.NumEmbeddeds() {
			if embedded := meaning.EmbeddedType(i); types.IsInterface(embedded) {
				rows = append(rows, embedRow{typeID(embedded), false})
			}
		}
	}
	return rows
}

func methodRows(named *types.Named) []methodRow {
	rows := []methodRow{}
	ofValue, widest := types.NewMethodSet(named), widestMethodSet(named)
	for i := range widest.Len() {
		selection := widest.At(i)
		method := selection.Obj()
		pointerOnly := ofValue.Lookup(method.Pkg(), method.Name()) == nil
		rows = append(rows, methodRow{method.Name(), fullName(selection), pathOf(selection), pointerOnly})
	}
	return rows
}

func widestMethodSet(named *types.Named) *types.MethodSet {
	if types.IsInterface(named) {
		return types.NewMethodSet(named)
	}
	return types.NewMethodSet(types.NewPointer(named))
}

func withoutPointer(t types.Type) (types.Type, bool) {
	if pointer, isPointer := types.Unalias(t).(*types.Pointer); isPointer {
		return pointer.Elem(), true
	}
	return t, false
}

// typeID is "unnamed" for a type literal, since the spelling of those is not a contract.
func typeID(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return t.String()
	case *types.Named:
		if t.Obj().Pkg() == nil {
			return t.Obj().Name()
		}
		return t.Obj().Pkg().Path() + "." + t.Obj().Name()
	}
	return "unnamed"
}

var typeArguments = regexp.MustCompile(`\[.*\]`)

func fullName(selection *types.Selection) string {
	return typeArguments.ReplaceAllString(selection.Obj().(*types.Func).FullName(), "")
}

func pathOf(selection *types.Selection) []string {
	path := []string{}
	holder, indices := selection.Recv(), selection.Index()
	for _, index := range indices[:len(indices)-1] {
		pointee, _ := withoutPointer(holder.Underlying())
		field := pointee.Underlying().(*types.Struct).Field(index)
		path, holder = append(path, field.Name()), field.Type()
	}
	return path
}
