package broken

import (
	"fmt"
	"io"
	"time"
	"unsafe"
)

type Saver interface{ Save(string) error }

type Doc struct{ inner Inner }
type Inner struct{}

func (*Doc) Save(string) error { return nil }
func (*Inner) Touch()          {}

type lower struct{}
type field struct{ Save func(string) error }
type variadic struct{}
type embeds struct{ Doc }
type embedsPointer struct{ *Doc }

func (lower) save(string) error       { return nil }
func (variadic) Save(...string) error { return nil }

func take(Saver)         {}
func takeAll(...Saver)   {}
func takePointer(*Saver) {}
func generic[T Saver](T) {}
func pair() (Doc, error) { return Doc{}, nil }
func make1() Doc         { return Doc{} }

func flows(s Saver, r io.Reader, c chan Saver, byName map[Saver]int) Saver {
	s = Doc{}                        // want not-implemented
	take(lower{})                    // want not-implemented
	takeAll(s, field{})              // want not-implemented
	_ = []Saver{variadic{}}          // want not-implemented
	_ = struct{ s Saver }{embeds{}}  // want not-implemented
	_ = map[string]Saver{"a": Doc{}} // want not-implemented
	c <- Doc{}                       // want not-implemented
	_ = byName[Doc{}]                // want not-implemented
	_ = Saver(Doc{})                 // want not-implemented
	_ = append([]Saver{}, Doc{})     // want not-implemented
	s, _ = pair()                    // want not-implemented
	s = r                            // want not-implemented
	s = 3                            // want not-implemented
	generic(Doc{})                   // want not-implemented
	generic[lower](lower{})          // want not-implemented
	_ = s.(Doc)                      // want not-implemented
	var _ error = Doc{}              // want not-implemented
	var _ fmt.Stringer = &Doc{}      // want not-implemented
	switch s.(type) {
	case Doc: // want not-implemented
	case *Doc, nil, io.Reader:
	}
	take(nil)
	take(embedsPointer{})
	take(&embeds{})
	generic(s)
	_ = r.(Saver)
	return Doc{} // want not-implemented
}

func unconstrained[T any, S Saver](t T, s S) {
	take(t) // want not-implemented
	take(s)
}

type Embeds struct {
	*Saver // want pointer-to-interface
}

func pointers(s Saver, p *Saver) {
	p.Save("")          // want pointer-to-interface
	take(p)             // want pointer-to-interface
	take(&s)            // want pointer-to-interface
	takePointer(&Doc{}) // want pointer-to-interface
	takePointer(s)      // want pointer-to-interface
	_ = p.(*Doc)        // want pointer-to-interface
	generic(p)          // want pointer-to-interface
	(*p).Save("")
	takePointer(&s)
	takePointer(nil)
	_ = (*Saver)(nil)
	_ = (*Saver)(unsafe.Pointer(p))
	var _ any = p
}

func parameters[T Saver, U any, P interface {
	*U
	Saver
}](t *T, u *U) {
	t.Save("")      // want pointer-to-type-parameter
	new(T).Save("") // want pointer-to-type-parameter
	take(t)         // want pointer-to-type-parameter
	(*t).Save("")
	P(u).Save("")
	var _ any = t
}

type level int

const low level = 0

func (*level) Raise() {}

func addresses(byName map[string]Doc, list []Doc, pointers map[string]*Doc, v any) {
	make1().Save("")         // want not-addressable
	make1().inner.Touch()    // want not-addressable
	byName[""].inner.Touch() // want not-addressable
	v.(Doc).Save("")         // want not-addressable
	embeds{}.Save("")        // want not-addressable
	[1]Doc{}[0].Save("")     // want not-addressable
	low.Raise()              // want not-addressable
	level(1).Raise()         // want not-addressable
	_ = Doc{}.Save           // want not-addressable
	_ = Doc.Save             // want not-addressable
	list[0].Save("")
	[]Doc{{}}[0].Save("")
	pointers[""].Save("")
	pointers[""].inner.Touch()
	(&Doc{}).Save("")
	(*new(Doc)).Save("")
	embedsPointer{}.Save("")
	_ = (*Doc).Save
	_ = embedsPointer.Save
}

type Draft Doc
type Redraft Draft
type Handle *Doc
type Moment time.Time
type Alias = Doc
type KeepsPromoted embeds
type AlsoSaver Saver
type HoldsDraft struct{ Draft }

func definitions(d Draft, r *Redraft, h Handle, m Moment, a Alias, k KeepsPromoted, s AlsoSaver, o HoldsDraft) {
	d.Save("") // want methods-not-inherited
	r.Save("") // want methods-not-inherited
	h.Save("") // want methods-not-inherited
	m.Unix()   // want methods-not-inherited
	o.Save("") // want methods-not-inherited
	take(&d)   // want not-implemented
	a.Save("")
	k.Save("")
	s.Save("")
	d.inner.Touch()
	time.Time(m).Unix()
}

type left struct{ id int }
type right struct{ id int }

func (left) Name()  {}
func (right) Name() {}

type both struct {
	left
	right
}

func ties(b *both) {
	b.Name()      // want ambiguous-selector
	_ = b.id      // want ambiguous-selector
	_ = both.Name // want ambiguous-selector
	b.left.Name()
}

type twice struct{ Size int }
type twiceAlias = twice

func (twice) Open()       {}
func (twice) Open(n int)  {}           // want duplicate-method
func (twice) Size() int   { return 0 } // want duplicate-method
func (twice) Shut()       {}
func (*twiceAlias) Shut() {} // want duplicate-method
func (twice) open()       {}
func (twice) _()          {}
func (twice) _()          {}

type Repeats interface {
	Open()
	Open() // want duplicate-method
}

type Clashes interface {
	io.Closer
	interface{ Close() } // want duplicate-method
}

type Overlaps interface {
	io.ReadCloser
	io.WriteCloser
	Close() error
}
