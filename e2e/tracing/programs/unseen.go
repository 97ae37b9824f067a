// What reflection, unsafe, channels and other goroutines change must not be taken for known.
package main

import (
	"encoding/json"
	"os"
	"reflect"
	"sync"
	"unsafe"
)

type Shape interface{ Draw() }

type square struct{}
type circle struct{}

func (square) Draw() {}
func (circle) Draw() {}
func yes()           {}
func no()            {}

func check(ok bool) {
	if ok {
		yes()
	} else {
		no()
	}
}

func odd() bool { return len(os.Getenv("INPUT"))%2 == 1 && os.Getenv("INPUT") != "0" }

var global Shape = square{}

type decoder struct{}

func (*decoder) UnmarshalJSON([]byte) error {
	global = circle{}
	return nil
}

func deep(n int, to *Shape) {
	if n == 0 {
		*to = circle{}
		return
	}
	deep(n-1, to)
}

func byReflection() {
	var s Shape = square{}
	reflect.ValueOf(&s).Elem().Set(reflect.ValueOf(circle{}))
	s.Draw()
	config := struct{ On bool }{}
	json.Unmarshal([]byte(`{"On":true}`), &config)
	check(config.On)
	json.Unmarshal([]byte(`1`), &decoder{})
	global.Draw()
}

func byUnsafe() {
	n := int32(0)
	*(*uint32)(unsafe.Pointer(&n)) = 1
	check(n == 0)
}

func byChannel() {
	var s Shape = square{}
	pipe := make(chan *Shape, 1)
	pipe <- &s
	to := <-pipe
	s = square{}
	*to = circle{}
	s.Draw()
}

func byGoroutine() {
	var s, t Shape = square{}, square{}
	var wg sync.WaitGroup
	start := make(chan bool)
	wg.Add(1)
	go func() {
		defer wg.Done()
		<-start
		t.Draw()
		s = circle{}
	}()
	t = circle{}
	start <- true
	wg.Wait()
	s.Draw()
}

func byAppend() {
	grown := append([]Shape{square{}, square{}}, square{})
	a := append(grown, square{})
	b := append(grown, circle{})
	a[3].Draw()
	b[0] = circle{}
	grown[0].Draw()
}

func byAlias() {
	var s, t Shape = square{}, square{}
	to := &s
	if odd() {
		to = &t
	}
	*to = circle{}
	s.Draw()
	t.Draw()
	byName := map[string]Shape{"0": square{}}
	byName[os.Getenv("INPUT")] = circle{}
	byName["0"].Draw()
}

func byLongLoop() {
	var a, b, c Shape = square{}, square{}, square{}
	for n := 0; n < 5000; n++ {
		a, b = b, c
		if n == 4000 {
			c = circle{}
		}
	}
	a.Draw()
	var s Shape = square{}
	deep(100, &s)
	s.Draw()
}

func byPanic() (s Shape) {
	defer func() { check(recover() == nil) }()
	s = square{}
	_ = os.Getenv("INPUT")[3]
	yes()
	return circle{}
}

func byDefer() {
	for _, digit := range os.Getenv("INPUT") {
		if digit == '5' {
			defer no()
		}
	}
	if odd() {
		return
	}
	defer yes()
}

func main() {
	byReflection()
	byUnsafe()
	byChannel()
	byGoroutine()
	byAppend()
	byAlias()
	byLongLoop()
	byPanic().Draw()
	byDefer()
	var s Shape
	if odd() {
		s = square{}
	}
	s.Draw()
	yes()
}
