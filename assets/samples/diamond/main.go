// Two embedded types share one *Store. Its methods tie at depth two, so Both has neither.
package main

import "fmt"

type Getter interface{ Get() int }

type Store struct{ n int }

func (s *Store) Set(n int) { s.n = n }
func (s *Store) Get() int  { return s.n }

type Left struct{ *Store }
type Right struct{ *Store }

type Both struct {
	*Left
	*Right
}

func main() {
	s := &Store{}
	both := Both{&Left{s}, &Right{s}}
	both.Left.Set(3)
	fmt.Println(both.Right.Get())
}
