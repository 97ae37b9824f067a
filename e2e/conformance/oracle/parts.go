package main

import (
	"go/token"
	"go/types"
)

// partsOf lists the types that are written directly inside a type.
func partsOf(t types.Type) (parts []types.Type) {
	switch t := t.(type) {
	case *types.Named:
		for i := range t.TypeArgs().Len() {
			parts = append(parts, t.TypeArgs().At(i))
		}
	case *types.Map:
		parts = append(parts, t.Key(), t.Elem())
	case interface{ Elem() types.Type }:
		parts = append(parts, t.Elem())
	case *types.Signature:
		parts = append(parts, t.Params(), t.Results())
	case *types.Tuple:
		for i := range t.Len() {
			parts = append(parts, t.At(i).Type())
		}
	case *types.Struct:
		for i := range t.NumFields() {
			parts = append(parts, t.Field(i).Type())
		}
	case *types.Interface:
		for i := range t.NumMethods() {
			parts = append(parts, t.Method(i).Type())
		}
	}
	return parts
}

// withParts is the inverse of partsOf.
func withParts(t types.Type, parts []types.Type) types.Type {
	switch t := t.(type) {
	case *types.Named:
		instance, _ := types.Instantiate(nil, t.Origin(), parts, false)
		return instance
	case *types.Map:
		return types.NewMap(parts[0], parts[1])
	case *types.Pointer:
		return types.NewPointer(parts[0])
	case *types.Slice:
		return types.NewSlice(parts[0])
	case *types.Array:
		return types.NewArray(parts[0], t.Len())
	case *types.Chan:
		return types.NewChan(t.Dir(), parts[0])
	case *types.Signature:
		return types.NewSignatureType(nil, nil, nil, parts[0].(*types.Tuple), parts[1].(*types.Tuple), t.Variadic())
	case *types.Tuple:
		var variables []*types.Var
		for _, part := range parts {
			variables = append(variables, types.NewParam(token.NoPos, nil, "", part))
		}
		return types.NewTuple(variables...)
	case *types.Struct:
		var fields []*types.Var
		var tags []string
		for i, part := range parts {
			field := t.Field(i)
			fields = append(fields, types.NewField(token.NoPos, field.Pkg(), field.Name(), part, field.Embedded()))
			tags = append(tags, t.Tag(i))
		}
		return types.NewStruct(fields, tags)
	case *types.Interface:
		var methods []*types.Func
		for i, part := range parts {
			methods = append(methods, types.NewFunc(token.NoPos, t.Method(i).Pkg(), t.Method(i).Name(), part.(*types.Signature)))
		}
		return types.NewInterfaceType(methods, nil).Complete()
	}
	return t
}
