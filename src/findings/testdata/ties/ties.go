package ties

import (
	"io"
	"sync"
)

type Starter interface{ Start() }
type Service interface {
	Start()
	Stop()
	Name() string
}

type engine struct{}
type radio struct{}
type dashboard struct{ radio }

func (*engine) Start() {}
func (radio) Start()   {}

type Car struct { // want ambiguous-selector
	engine
	radio
}

type Mixed struct { // want ambiguous-selector
	Starter
	*engine
}

type flagged struct{ Start bool }

type WithField struct { // want ambiguous-selector
	radio
	flagged
}

type noStart struct{}

func (noStart) Start() { panic("never called") }

type WithoutStart struct { // note ambiguous-selector
	noStart
	radio
}

// Look-alikes.

type Resolved struct {
	engine
	radio
}

func (r *Resolved) Start() { r.engine.Start() }

type Shallowest struct {
	engine
	dashboard
}

type NotTheProjects struct {
	io.ReadCloser
	io.WriteCloser
}

type Locks struct {
	sync.Mutex
	sync.RWMutex
}

type stops struct{}
type halts struct{}

func (stops) Stop() {}
func (halts) Stop() {}

type NoPartSatisfies struct {
	stops
	halts
}

type Outer struct{ Car }
