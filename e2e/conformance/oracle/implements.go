package main

import "go/types"

type implementsRow struct {
	Type        string `json:"type"`
	Interface   string `json:"interface"`
	PointerOnly bool   `json:"pointerOnly"`
	Generic     bool   `json:"generic,omitempty"`
}

// implementsRows tries every pair in which the type has the interface's first method by name.
func implementsRows(defined []*types.Named) []implementsRow {
	byFirstMethod := map[string][]*types.Named{}
	for _, named := range defined {
		if iface, isInterface := named.Underlying().(*types.Interface); isInterface && !iface.Empty() {
			first := ""
			if iface.NumMethods() > 0 {
				first = iface.Method(0).Id()
			}
			byFirstMethod[first] = append(byFirstMethod[first], named)
		}
	}
	rows := []implementsRow{}
	for _, named := range defined {
		if types.IsInterface(named) {
			continue
		}
		keys := []string{""}
		for methods, i := widestMethodSet(named), 0; i < methods.Len(); i++ {
			keys = append(keys, methods.At(i).Obj().Id())
		}
		for _, key := range keys {
			for _, iface := range byFirstMethod[key] {
				generic := named.TypeParams().Len()+iface.TypeParams().Len() > 0
				if implements(named, iface, false) {
					rows = append(rows, implementsRow{typeID(named), typeID(iface), false, generic})
				} else if implements(named, iface, true) {
					rows = append(rows, implementsRow{typeID(named), typeID(iface), true, generic})
				}
			}
		}
	}
	return rows
}

func implements(named, iface *types.Named, asPointer bool) bool {
	if named.TypeParams().Len()+iface.TypeParams().Len() > 0 {
		return implementsForSomeArguments(named, iface, asPointer)
	}
	return types.Implements(pointerIf(asPointer, named), iface.Underlying().(*types.Interface))
}

func pointerIf(condition bool, t types.Type) types.Type {
	if condition {
		return types.NewPointer(t)
	}
	return t
}
