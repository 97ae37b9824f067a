// This program does not compile. Every error in it is about method sets.
package main

type Saver interface{ Save(path string) error }

type Doc struct{}

func (*Doc) Save(string) error { return nil }

type Draft Doc

type Note struct{}

func (Note) Save() {}

type Pen struct{}

func (Pen) Drop()  {}
func (*Pen) Drop() {}

type Cap struct{}

func (Cap) Close() {}

type Lid struct{}

func (Lid) Close() {}

type Jar struct {
	Cap
	Lid
}

type Shelf[T Saver] struct{ item *T }

func (s Shelf[T]) Flush() {
	s.item.Save("a")
}

var _ Saver = Doc{}
var _ Saver = Note{}
var _ Saver = Cap{}
var _ Shelf[Doc]
var _ *Saver = &Doc{}
var _ Saver = &Doc{}

func main() {
	Doc{}.Save("a")
	docs := map[string]Doc{}
	docs["a"].Save("a")
	draft := &Draft{}
	draft.Save("a")
	(*Doc)(draft).Save("a")
	Jar{}.Close()
	Jar{}.Lid.Close()
}
