package override

import (
	"fmt"
	"io"
	"sort"
)

type Stepper interface{ Step() }

func drive(s Stepper)             { s.Step() }
func relay(s Stepper)             { drive(s) }
func ignore(Stepper)              {}
func driveAny(v any)              { v.(Stepper).Step() }
func driveGeneric[T Stepper](s T) { s.Step() }

type direct struct{}

func (d *direct) Run()  { d.Step() }
func (d *direct) Step() {}

type ByValue struct{ direct }
type ByPointer struct{ *direct }
type middle struct{ direct }
type Deep struct{ middle }
type Deeper struct{ *Deep }

func (ByValue) Step()    {} // want bypassed-override
func (*ByPointer) Step() {} // want bypassed-override
func (*Deep) Step()      {} // want bypassed-override
func (*Deeper) Step()    {} // want bypassed-override

type caller struct{ stepOnly }
type stepOnly struct{}

func (stepOnly) Step() {}
func (c caller) Run()  { c.Step() }

type CalledFromMiddle struct{ caller }

func (CalledFromMiddle) Step() {} // want bypassed-override

type handing struct{}

func (h *handing) Step()                       {}
func (h *handing) Hand()                       { relay(h) }
func (h *handing) Len() int                    { return 0 }
func (h *handing) Less(i, j int) bool          { return false }
func (h *handing) Swap(i, j int)               {}
func (h *handing) Sort()                       { sort.Sort(h) }
func (h *handing) String() string              { return "" }
func (h *handing) Show()                       { fmt.Printf("%T %v\n", 1, h) }
func (h *handing) Write(p []byte) (int, error) { return 0, nil }
func (h *handing) Greet()                      { fmt.Fprint(h, "hello") }

type Handed struct{ handing }

func (*Handed) Step()                       {}                // want bypassed-override
func (*Handed) Less(i, j int) bool          { return true }   // want bypassed-override
func (*Handed) String() string              { return "x" }    // want bypassed-override
func (*Handed) Write(p []byte) (int, error) { return 1, nil } // want bypassed-override

type forms struct{}

func (f *forms) A()      {}
func (f *forms) B()      {}
func (f *forms) C()      {}
func (f *forms) D()      {}
func (f *forms) E()      {}
func (f *forms) F()      {}
func (f *forms) helper() { f.F() }
func (f *forms) All() {
	defer f.A()
	func() { f.B() }()
	c := f.C
	c()
	(*forms).D(f)
	var e interface{ E() } = f
	e.E()
	f.helper()
}

type Forms struct{ forms }

func (*Forms) A() {} // want bypassed-override
func (*Forms) B() {} // want bypassed-override
func (*Forms) C() {} // want bypassed-override
func (*Forms) D() {} // want bypassed-override
func (*Forms) E() {} // want bypassed-override
func (*Forms) F() {} // want bypassed-override

type asserting struct{}
type generically struct{}
type registering struct{}
type visited struct{}

var steppers []Stepper

func (a asserting) Step()                     {}
func (a asserting) Run()                      { driveAny(a) }
func (g generically) Step()                   {}
func (g generically) Run()                    { driveGeneric(&g) }
func (r *registering) Step()                  {}
func (r *registering) Add()                   { steppers = append(steppers, r) }
func (v *visited) Step()                      {}
func (v *visited) Accept(visit func(Stepper)) { visit(v) }

type Asserted struct{ asserting }
type Generically struct{ generically }
type Registered struct{ registering }
type Visited struct{ visited }

func (Asserted) Step()    {} // want bypassed-override
func (Generically) Step() {} // want bypassed-override
func (*Registered) Step() {} // want bypassed-override
func (*Visited) Step()    {} // want bypassed-override

type List[T any] struct{ items []T }

func (l *List[T]) Add(item T) { l.items = append(l.items, item) }
func (l *List[T]) AddAll(items []T) {
	for _, item := range items {
		l.Add(item)
	}
}

type Names struct{ List[string] }
type Counted[T any] struct {
	List[T]
	n int
}

func (n *Names) Add(name string) { n.List.Add("#" + name) }  // want bypassed-override
func (c *Counted[T]) Add(item T) { c.n++; c.List.Add(item) } // want bypassed-override

type Forwarder struct{ direct }

func (f *Forwarder) Step() { f.direct.Step() } // note bypassed-override

// Look-alikes.

type BothReplaced struct{ direct }

func (b *BothReplaced) Run()  { b.Step() }
func (b *BothReplaced) Step() {}

type OtherSignature struct{ direct }

func (OtherSignature) Step(n int) {}

type NamedField struct{ inner direct }

func (NamedField) Step() {}

type quiet struct {
	next *quiet
	self Stepper
}

func (q *quiet) Step()          {}
func (q *quiet) String() string { return "" }
func (q *quiet) Next()          { q.next.Step() }
func (q *quiet) Other(o *quiet) { o.Step() }
func (q *quiet) Ignored()       { ignore(q) }
func (q *quiet) Init()          { q.self = q }
func (q *quiet) Late()          { q.self.Step() }
func (q *quiet) Type()          { fmt.Printf("%T %p\n", q, q) }
func (q *quiet) Shadow() {
	for _, q := range []*quiet{} {
		q.Step()
	}
}

type Quiet struct{ quiet }

func (*Quiet) Step()          {}
func (*Quiet) String() string { return "x" }

type Sibling struct {
	runsElsewhere
	stepOnly
}
type runsElsewhere struct{ other stepOnly }

func (r runsElsewhere) Run() { r.other.Step() }
func (Sibling) Step()        {}

type Decorator struct{ io.ReadCloser }

func (Decorator) Close() error { return nil }

type super struct{ stepOnly }

func (s super) Step() {}
func (s super) Run()  { s.stepOnly.Step() }

type BelowSuper struct{ super }

func (BelowSuper) Step() {}
