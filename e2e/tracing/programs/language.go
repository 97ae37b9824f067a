// straight: corners of the language that decide which method runs.
package main

import (
	"context"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
)

type Shape interface{ Draw() }

type square struct{ side int }
type circle struct{}

func (square) Draw()  {}
func (*circle) Draw() {}
func yes()            {}
func no()             {}

func check(ok bool) {
	if ok {
		yes()
	} else {
		no()
	}
}

var (
	first        = second
	second Shape = pick("circle")
	makers       = map[string]func() Shape{}
)

func init() { makers["square"] = func() Shape { return square{2} } }

func pick(kind string) Shape {
	switch strings.ToLower(kind) {
	case "square":
		return square{}
	case "circle":
		return &circle{}
	}
	return nil
}

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(item T) { s.items = append(s.items, item) }
func (s *Stack[T]) Pop() (item T) {
	item, s.items = s.items[len(s.items)-1], s.items[:len(s.items)-1]
	return
}

type Shapes struct{ Stack[Shape] }

func drawAll[S ~[]E, E Shape](all S) {
	for _, each := range all {
		each.Draw()
		E.Draw(each)
	}
}

func kind[T any](value T) {
	switch any(value).(type) {
	case int:
		yes()
	case Shape:
		no()
	}
}

type node struct {
	left, right *node
	Shape
}

func (n *node) walk() {
	if n != nil {
		n.left.walk()
		n.Draw()
		n.right.walk()
	}
}

type key struct{ x, y int }

func repanic() (err any) {
	defer func() { err = recover() }()
	defer func() { panic(&circle{}) }()
	defer recover()
	panic(square{})
}

func search(seq func(func(int) bool)) Shape {
	for n := range seq {
		defer yes()
		if n == 2 {
			return square{}
		}
	}
	return &circle{}
}

func pair() (Shape, *circle) { return square{}, &circle{} }
func two(a, b Shape)         { a.Draw(); b.Draw() }

func main() {
	first.Draw()
	makers["square"]().Draw()
	pick("SQUARE").Draw()

	var small int8 = 127
	small++
	var unsigned uint32
	unsigned--
	check(small == -128 && unsigned>>31 == 1 && -7/int(small+127+3) == -3 && ^unsigned == 0)
	check(len("é") == 2 && "é"[0] == 0xc3 && string(rune(233)) == "é" && float64(small)/4 == -32)
	for at, r := range "aéb" {
		check(at == 3 && r == 'b')
	}
	number, err := strconv.Atoi("42")
	check(err == nil && strconv.Itoa(number+1) == "43" && strings.Split("a,b", ",")[1] == "b")

	var none *circle
	var shape Shape = none
	check(shape == nil)
	check(shape == Shape(none) && any(square{1}) != any(square{2}))
	shape.Draw()

	base := make([]Shape, 1, 4)
	a, b := append(base, square{}), append(base, &circle{})
	a[1].Draw()
	b[1].Draw()
	array := [...]Shape{2: square{}, 0: &circle{}}
	for _, each := range array {
		array[2] = &circle{}
		check(each == square{})
	}
	byKey := map[key]Shape{{1, 2}: square{}}
	byKey[key{2, 1}] = &circle{}
	delete(byKey, key{1, 2})
	for _, each := range byKey {
		each.Draw()
	}

	var shapes Shapes
	shapes.Push(square{})
	shapes.Push(&circle{})
	shapes.Pop().Draw()
	shapes.Push(square{})
	drawAll(shapes.items)
	drawAll([]*circle{{}})
	kind(1)
	kind[Shape](square{})

	(&node{&node{Shape: square{}}, &node{Shape: &circle{}}, square{}}).walk()
	repanic().(Shape).Draw()
	search(func(yield func(int) bool) { _ = yield(1) && yield(2) && yield(3) }).Draw()
	two(pair())

	var later []func()
	for n := 0; n < 2; n++ {
		later = append(later, func() { check(n == 0) })
	}
	for _, run := range later {
		run()
	}
	n := 0
again:
	if n++; n < 3 {
		yes()
		goto again
	}

	var once sync.Once
	once.Do(yes)
	once.Do(no)
	var current atomic.Value
	current.Store(square{})
	current.Load().(Shape).Draw()
	context.WithValue(context.Background(), key{}, square{}).Value(key{}).(Shape).Draw()

	done := make(chan bool)
	go func() {
		shape.Draw()
		done <- true
	}()
	<-done
	shape = square{}
	shape.Draw()
}
