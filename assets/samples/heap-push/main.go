// This queue satisfies heap.Interface and compiles, yet it stays empty: Push has a value receiver.
package main

import (
	"container/heap"
	"fmt"
)

type queue []int

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i] < q[j] }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }

func (q queue) Push(x any) { q = append(q, x.(int)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func main() {
	q := &queue{}
	heap.Push(q, 7)
	fmt.Println(q.Len(), "waiting")
}
