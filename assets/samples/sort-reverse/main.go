// Embed an interface, replace one method, and any sortable thing sorts the other way.
package main

import (
	"fmt"
	"sort"
)

type scores []int

func (s scores) Len() int           { return len(s) }
func (s scores) Less(i, j int) bool { return s[i] < s[j] }
func (s scores) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }

type descending struct{ sort.Interface }

func (d descending) Less(i, j int) bool { return d.Interface.Less(j, i) }

func orderFirstTwo(data sort.Interface) {
	if data.Len() > 1 && data.Less(1, 0) {
		data.Swap(0, 1)
	}
}

func main() {
	s := scores{3, 8}
	orderFirstTwo(descending{s})
	fmt.Println(s)
}
