package main

import "go/types"

// implementsForSomeArguments is a question that go/types does not answer by itself. A rough match
// of the two sides proposes type arguments, and go/types then judges the instantiated types.
func implementsForSomeArguments(named, iface *types.Named, asPointer bool) bool {
	subject := pointerIf(asPointer, withOwnParameters(named))
	required := withOwnParameters(iface).Underlying().(*types.Interface)
	for _, term := range append(termsOf(required), nil) {
		guess := proposal{}
		guess.matchMethods(required, subject)
		guess.matchTerm(term, subject)
		for range len(parametersOf(named, iface)) {
			guess.matchConstraints(parametersOf(named, iface))
		}
		instance, isValid := guess.instantiate(named)
		target, isTargetValid := guess.instantiate(iface)
		if isValid && isTargetValid &&
			types.Implements(pointerIf(asPointer, instance), target.Underlying().(*types.Interface)) {
			return true
		}
	}
	return false
}

func parametersOf(generics ...*types.Named) (all []*types.TypeParam) {
	for _, generic := range generics {
		for i := range generic.TypeParams().Len() {
			all = append(all, generic.TypeParams().At(i))
		}
	}
	return all
}

func withOwnParameters(generic *types.Named) types.Type {
	instance, _ := proposal{}.instantiate(generic)
	return instance
}

// termsOf lists the terms of all the unions in a constraint.
func termsOf(iface *types.Interface) (terms []*types.Term) {
	var add func(term *types.Term)
	add = func(term *types.Term) {
		switch meaning := term.Type().Underlying().(type) {
		case *types.Interface:
			terms = append(terms, termsOf(meaning)...)
		case *types.Union:
			for i := range meaning.Len() {
				add(meaning.Term(i))
			}
		default:
			terms = append(terms, term)
		}
	}
	for i := range iface.NumEmbeddeds() {
		add(types.NewTerm(false, iface.EmbeddedType(i)))
	}
	return terms
}

// A proposal gives some type parameters a type. It ignores mismatches, which the judge will find.
type proposal map[*types.TypeParam]types.Type

func (p proposal) follow(t types.Type) types.Type {
	t = types.Unalias(t)
	if parameter, isParameter := t.(*types.TypeParam); isParameter && p[parameter] != nil {
		return p.follow(p[parameter])
	}
	return t
}

func (p proposal) match(a, b types.Type) {
	a, b = p.follow(a), p.follow(b)
	first, isFirstOpen := a.(*types.TypeParam)
	second, isSecondOpen := b.(*types.TypeParam)
	// Of two open parameters, the one that asks for more must stand for both.
	if isFirstOpen && isSecondOpen && !types.Satisfies(second, first.Underlying().(*types.Interface)) {
		isFirstOpen = false
	}
	switch {
	case isFirstOpen && !p.mentions(b, first):
		p[first] = b
	case isSecondOpen && !p.mentions(a, second):
		p[second] = a
	case len(partsOf(a)) == len(partsOf(b)):
		for i, part := range partsOf(a) {
			p.match(part, partsOf(b)[i])
		}
	}
}

func (p proposal) mentions(t types.Type, parameter *types.TypeParam) bool {
	for _, part := range partsOf(p.follow(t)) {
		if p.mentions(part, parameter) {
			return true
		}
	}
	return p.follow(t) == parameter
}

func (p proposal) matchMethods(required *types.Interface, subject types.Type) {
	for i := range required.NumMethods() {
		method := required.Method(i)
		if found, _, _ := types.LookupFieldOrMethod(subject, true, method.Pkg(), method.Name()); found != nil {
			p.match(method.Type(), found.Type())
		}
	}
}

func (p proposal) matchTerm(term *types.Term, subject types.Type) {
	if term != nil && term.Tilde() {
		p.match(term.Type(), subject.Underlying())
	} else if term != nil {
		p.match(term.Type(), subject)
	}
}

func (p proposal) matchConstraints(parameters []*types.TypeParam) {
	for _, parameter := range parameters {
		constraint, argument := parameter.Underlying().(*types.Interface), p.follow(parameter)
		if _, isOpen := argument.(*types.TypeParam); isOpen {
			continue
		}
		p.matchMethods(constraint, argument)
		if terms := termsOf(constraint); len(terms) == 1 {
			p.matchTerm(terms[0], argument)
		}
	}
}

// instantiate also reports whether the arguments satisfy their constraints.
func (p proposal) instantiate(generic *types.Named) (types.Type, bool) {
	var arguments []types.Type
	for _, parameter := range parametersOf(generic) {
		arguments = append(arguments, p.resolve(parameter))
	}
	if len(arguments) == 0 {
		return generic, true
	}
	instance, err := types.Instantiate(nil, generic, arguments, len(p) > 0)
	return instance, err == nil
}

func (p proposal) resolve(t types.Type) types.Type {
	t = p.follow(t)
	parts := partsOf(t)
	isSame := true
	for i, part := range parts {
		parts[i] = p.resolve(part)
		isSame = isSame && parts[i] == types.Unalias(part)
	}
	if isSame {
		return t
	}
	return withParts(t, parts)
}
