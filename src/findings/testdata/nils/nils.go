package nils

import (
	"os"
	"sort"
)

type Speaker interface{ Speak() }

type dog struct{}

func (dog) Speak() {}

type mock struct{ Speaker }
type outer struct{ mock }

type store struct{ n int }

func (s *store) Get() int { return s.n }
func (s store) Copy()     {}
func (s *store) Safe() int {
	if s == nil {
		return 0
	}
	return s.n
}

type holder struct{ *store }
type page struct{ self Speaker }

func (p *page) print() { p.self.Speak() } // want nil-dispatch

func newMock() *mock { return &mock{} }

func Variable() {
	var s Speaker
	s.Speak() // want nil-dispatch
}

func Deep() { outer{}.Speak() } // want nil-dispatch

func Constructed() { newMock().Speak() } // want nil-dispatch

func PointerMethod() {
	h := holder{}
	h.Get() // want nil-dispatch
}

func ValueMethod() {
	var h holder
	h.Copy() // want nil-dispatch
}

func Unbound() { new(page).print() }

func Sometimes() {
	m := mock{}
	if len(os.Args) > 1 {
		m.Speak() // want nil-dispatch
	}
}

func InLibrary() { sort.Sort(struct{ sort.Interface }{}) } // want nil-dispatch

func Recovered() {
	defer func() { recover() }()
	mock{}.Speak() // want nil-dispatch
}

// Look-alikes.

func SetLater() {
	m := &mock{}
	m.Speaker = dog{}
	m.Speak()
}

func Guarded() {
	m := mock{}
	if m.Speaker != nil {
		m.Speak()
	}
}

func NilSafe() { holder{}.Safe() }

func Given(m mock, s Speaker) {
	m.Speak()
	s.Speak()
}

func Correlated(loud bool) {
	var s Speaker
	if loud {
		s = dog{}
	}
	if loud {
		s.Speak()
	}
}

func open(name string) (Speaker, error) {
	if name == "" {
		return nil, os.Remove(name)
	}
	return dog{}, nil
}

func Checked(name string) {
	if s, err := open(name); err == nil {
		s.Speak()
	}
}

func FilledElsewhere(fill func(*mock)) {
	m := &mock{}
	fill(m)
	m.Speak()
}
