// Package tracehook records which instrumented functions a run enters and leaves.
// It imports next to nothing, so that the standard library can import it.
package tracehook

import (
	"runtime"
	"sync/atomic"
)

// An Event is the entry into the function declared at Pos, or with no Pos the latest one's end.
type Event struct {
	Goroutine int
	Pos       string
}

// Limit is the number of events that are kept.
const Limit = 200_000

var (
	recording, busy atomic.Bool
	events          []Event
	header          [40]byte
)

// Record runs f, and gives what it entered.
func Record(f func()) []Event {
	events = nil
	recording.Store(true)
	func() {
		defer func() { recover() }()
		f()
	}()
	lock()
	defer busy.Store(false)
	recording.Store(false)
	return events
}

func lock() {
	for !busy.CompareAndSwap(false, true) {
		runtime.Gosched()
	}
}

// Enter notes an entry; defer what it returns.
func Enter(pos string) func() {
	note(pos)
	return leave
}

func leave() { note("") }

func note(pos string) {
	if !recording.Load() {
		return
	}
	lock()
	defer busy.Store(false)
	if !recording.Load() || len(events) >= Limit {
		return
	}
	runtime.Stack(header[:], false)
	id := 0
	for _, digit := range header[len("goroutine "):] {
		if digit == ' ' {
			break
		}
		id = id*10 + int(digit-'0')
	}
	events = append(events, Event{id, pos})
}
