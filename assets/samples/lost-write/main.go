// A value receiver is a copy. Writes to the copy are lost; writes through it are not.
package main

import "sync/atomic"

type Tally struct {
	hits   int
	total  uint64
	items  []string
	byName map[string]int
	limit  int
	parent *Tally
}

func (t Tally) Reset()       { t.hits = 0 }
func (t Tally) Count()       { atomic.AddUint64(&t.total, 1) }
func (t Tally) Add(s string) { t.items = append(t.items, s) }

func (t Tally) Hit() {
	t.hits++
	t.Log()
}

func (t Tally) Log()             { println(t.hits, t.limit) }
func (t Tally) Mark(s string)    { t.byName[s]++ }
func (t Tally) Swap(i, j int)    { t.items[i], t.items[j] = t.items[j], t.items[i] }
func (t Tally) Bubble()          { t.parent.hits++ }
func (t Tally) Plus(n int) Tally { t.hits += n; return t }

func (t Tally) LogWithDefault() {
	if t.limit == 0 {
		t.limit = 10
	}
	t.Log()
}

func main() {
	t := Tally{}
	t.Hit()
	t.Log()
}
