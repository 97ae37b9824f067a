// Package other has names that look like the main package's, and are not.
package other

type Sealed interface{ seal() }

type Wax struct{ seal2 int }

func (Wax) seal() {}

func (Wax) Melt() Wax { return Wax{} }

func Fresh() *Wax { return &Wax{} }
