package writes

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"sort"
	"strings"
	"sync"
	"sync/atomic"
)

type point struct{ x, y int }

func (p *point) move()    { p.x++ }
func (p *point) sum() int { return p.x + p.y }

type shared struct{ total int }

type T struct {
	point
	*shared
	name   string
	n      int
	at     point
	grid   [2]int
	id     [4]byte
	list   []point
	byName map[string]int
	next   *T
	text   strings.Builder
	buffer *bytes.Buffer
	count  atomic.Int64
	mu     sync.Mutex
}

func bump(n *int)     { *n++ }
func peek(n *int) int { return *n }
func save(T)          {}
func (t T) show()     { println(t.n, t.name) }

func (t T) Nested()         { t.at.x = 1 }                 // want lost-write
func (t T) Promoted()       { t.x-- }                      // want lost-write
func (t T) Array()          { t.grid[0] = 1 }              // want lost-write
func (t T) Whole()          { t = T{} }                    // want lost-write
func (t T) Operator(n int)  { t.n += n }                   // want lost-write
func (t T) Tuple()          { t.x, t.y = t.y, t.x }        // want lost-write
func (t T) Helper()         { bump(&t.n) }                 // want lost-write
func (t T) PointerMethod()  { t.at.move() }                // want lost-write
func (t T) PromotedMethod() { t.move() }                   // want lost-write
func (t T) Builder()        { t.text.WriteString("a") }    // want lost-write
func (t T) Atomic() int64   { return t.count.Add(1) }      // want lost-write
func (t T) Fill(b []byte)   { copy(t.id[:], b) }           // want lost-write
func (t T) Link(next *T)    { t.next = next }              // want lost-write
func (t T) Truncate()       { t.list = t.list[:0] }        // want lost-write
func (t T) Deferred()       { defer func() { t.n = 0 }() } // want lost-write

func (t T) UnmarshalJSON(data []byte) error {
	return json.Unmarshal(data, &t.name) // want lost-write
}

func (t T) Alias() {
	n := &t.n
	*n = 1 // want lost-write
}

func (t T) Printed(name string) {
	t.name = name // want lost-write
	fmt.Println(t)
}

func (t T) Next() int {
	t.n++ // want lost-write
	return t.n
}

func (t T) Rename(name string) error {
	if name == "" {
		return errors.New("empty")
	}
	t.name = name // want lost-write
	return nil
}

func (t T) Pop() point {
	last := t.list[len(t.list)-1]
	t.list = t.list[:len(t.list)-1] // want lost-write
	return last
}

func (t T) Lazy(key string) {
	if t.byName == nil {
		t.byName = map[string]int{} // want lost-write
	}
	t.byName[key]++
}

func (t T) Clamp() {
	if t.n > 9 {
		t.n = 9 // want lost-write
	}
}

func (t T) Locked() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.n++ // want lost-write
}

func (t T) Sum(ns []int) {
	for _, n := range ns {
		t.n += n // want lost-write
	}
}

func (t T) Saved(name string) {
	t.name = name // note lost-write
	save(t)
}

func (t T) UnmarshalText(data []byte) error {
	type plain T
	return json.Unmarshal(data, (*plain)(&t)) // want lost-write
}

func (t T) Wipe() {
	for i := 0; i < len(t.grid); i++ {
		t.grid[i] = 0 // want lost-write
	}
}

func (t T) Start() {
	if t.n == 0 {
		t.n = 1 // want lost-write
		t.show()
	}
}

func (t T) Upper() {
	t.name = strings.ToUpper(t.name) // want lost-write
	fmt.Println(t.name)
}

func (t T) Send(to *bytes.Buffer) {
	t.name = strings.TrimSpace(t.name) // note lost-write
	to.WriteString(t.name)
}

func (t T) run() error { return errors.New(t.name) }

func (t T) RunAsRoot() error {
	t.name = "root" // note lost-write
	return t.run()
}

type stack []int
type counter int
type box[V any] struct{ value V }

func (s stack) Push(n int) { s = append(s, n) } // want lost-write
func (c counter) Inc()     { c++ }              // want lost-write
func (b box[V]) Set(v V)   { b.value = v }      // want lost-write

func (s stack) Insert(n int) {
	s = append(s, n) // want lost-write
	sort.Ints(s)
}

// Look-alikes.

func (t *T) Pointer()                   { t.n = 1 }
func (t T) Embedded()                   { t.total++ }
func (t T) Element()                    { t.list[0].x = 1; t.list[0].move() }
func (t T) Entry()                      { t.byName["a"] = 1; delete(t.byName, "b") }
func (t T) Through()                    { t.next.n = 1; *t.shared = shared{}; t.buffer.Reset() }
func (t T) OnlyReads() int              { return peek(&t.n) + t.at.sum() + t.text.Len() + int(t.count.Load()) }
func (t T) With(n int) T                { t.n = n; return t }
func (t T) Address() *T                 { t.n = 1; return &t }
func (t T) Boxed() any                  { t.n = 1; return t }
func (t T) Chained() T                  { t.name = ""; return t.With(1) }
func (t T) Sent(c chan T)               { t.n = 1; c <- t }
func (t T) Stored(into *T)              { t.n = 1; *into = t }
func (t T) Decoded(b []byte) (T, error) { err := json.Unmarshal(b, &t); return t, err }
func (t T) Encoded() ([]byte, error)    { t.name = "hidden"; return json.Marshal(&t) }
func (t T) Trimmed() string             { t.name = strings.TrimSpace(t.name); return t.name }
func (t T) Or()                         { t.n = cmp.Or(t.n, 10); t.show() }
func (t T) Copied()                     { c := t; c.n = 1; save(c) }
func (t T) Counter() func() int         { return func() int { t.n++; return t.n } }
func (s stack) Swap(i, j int)           { s[i], s[j] = s[j], s[i] }
func (s stack) Plus(n int) stack        { s = append(s, n); return s }

func (t T) Default() string {
	if t.name == "" {
		t.name = "anon"
	}
	return "hello " + t.name
}

func describe(*T) string { return "" }

func (t T) Deeper() string {
	t.n++
	return describe(&t)
}

func (t T) Shadowed() {
	for _, t := range []T{} {
		t.n = 1
	}
}

func (p point) Distance(q point) int {
	p.x -= q.x
	p.y -= q.y
	return p.x*p.x + p.y*p.y
}

func (c counter) Digits() (n int) {
	for c > 0 {
		c /= 10
		n++
	}
	return
}

func (t T) Descend(levels int) {
	if t.n < levels {
		t.n++
		t.Descend(levels)
	}
}

type page struct{ title string }

func (p *page) prepare() { p.title = "draft" }
func (p *page) render()  { p.prepare(); println(p.title) }

func (p page) Preview() bool {
	p.render() // note lost-write
	return true
}

func (p page) Show() {
	p.render() // want lost-write
}
