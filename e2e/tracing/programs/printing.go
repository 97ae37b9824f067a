// straight: which methods fmt, errors and sort call back.
package main

import (
	"bufio"
	"container/heap"
	"errors"
	"fmt"
	"io"
	"slices"
	"sort"
	"strings"
)

type name string

func (n name) String() string   { return string(n) }
func (n name) GoString() string { return "name" }

type both struct{}

func (both) String() string { return "string" }
func (both) Error() string  { return "error" }

type custom struct{}

func (custom) Format(f fmt.State, verb rune) { fmt.Fprint(f, name("inner")) }

type byPointer struct{ n int }

func (p *byPointer) String() string { return fmt.Sprint(p.n) }

type hidden struct{ Shown, also name }

type record struct {
	Public  name
	private name
	Any     any
	Value   byPointer
	Pointer *byPointer
	hidden
}

type wrapped struct{ cause error }

func (w *wrapped) Error() string { return "wrapped" }
func (w *wrapped) Unwrap() error { return w.cause }

type code int

func (c code) Error() string     { return "code" }
func (c code) Is(err error) bool { return err == io.EOF }
func (c code) Retry()            {}

type sink struct{ n int }

func (s *sink) Write(p []byte) (int, error) { s.n += len(p); return len(p), nil }

type source struct{ left int }

func (s *source) Read(p []byte) (int, error) {
	if s.left == 0 {
		return 0, io.EOF
	}
	s.left--
	return 1, nil
}

type queue []int

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i] < q[j] }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(int)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func main() {
	n := name("n")
	_ = fmt.Sprintf("%v %s %q %x %d %T %#v %+v %%", n, n, n, n, n, n, n, n)
	_ = fmt.Sprintf("%[2]v %[1]T %*d", n, both{}, 3, n)
	_ = fmt.Sprintf("%v", n, n)
	_ = fmt.Sprintf("%d %p", custom{}, &custom{})
	_ = fmt.Sprint(byPointer{}, &byPointer{}, (*byPointer)(nil))
	_ = fmt.Sprintln([]name{"a", "b"}, [1]any{both{}}, map[name]error{"b": code(1), "a": both{}})
	_ = fmt.Sprint(&record{Any: n, Pointer: &byPointer{}}, []*record{{}})

	err := fmt.Errorf("outer: %w", &wrapped{code(2)})
	if errors.Is(err, io.EOF) {
		_ = err.Error()
	}
	var c code
	if errors.As(errors.Join(io.ErrClosedPipe, err), &c) && c == 2 {
		c.Retry()
	}

	out := &sink{}
	fmt.Fprintf(out, "%s\n", n)
	io.WriteString(out, "text")
	io.Copy(out, &source{left: 2})
	io.Copy(out, strings.NewReader("text"))
	buffered := bufio.NewWriter(out)
	buffered.WriteString("text")
	buffered.Flush()

	q := &queue{5, 2, 8}
	heap.Init(q)
	heap.Push(q, 3)
	heap.Pop(q)
	sort.Stable(sort.Reverse(q))
	sort.Sort(queue{9, 4, 7, 1, 8, 2, 15, 3, 12, 6, 11, 5, 14, 10, 13})
	names := []name{"b", "c", "a"}
	sort.Slice(names, func(i, j int) bool { return names[i] < names[j] })
	slices.SortFunc(names, func(a, b name) int { return strings.Compare(b.String(), a.String()) })
	_ = strings.Map(func(r rune) rune { return r }, "ab")
}
