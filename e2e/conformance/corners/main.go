// The corners of Go's type system that real projects seldom reach.
package main

import (
	"iter"
	"unsafe"

	. "example.com/corners/other"
	renamed "example.com/corners/other"
)

type Sealer interface{ seal() }

type Stamp struct{ renamed.Wax }

func (*Stamp) seal() {}

type Level uint8

const (
	Low Level = 1 << iota
	High
)

func (l Level) Next() Level { return l << 1 }

type (
	LevelAlias   = Level
	StampPointer = *Stamp
	Flusher      = interface{ Flush() }
	Literal      = struct{ Level }
)

func (LevelAlias) ByAlias()     {}
func (StampPointer) ByPointer() {}

type Aliased struct {
	StampPointer
	Flusher
	Literal
	error
	int
}

type Copy Aliased

type Sized interface {
	Bytes([4]uint8, ...any) <-chan struct {
		N int `tag`
	}
}

type Exact struct{}

func (Exact) Bytes([unsafe.Sizeof(int32(0))]byte, ...interface{}) <-chan struct {
	N int "tag"
} {
	return nil
}

type Untagged struct{}

func (Untagged) Bytes([len("four")]byte, ...any) <-chan struct{ N int } { return nil }

type Getter[T any] interface{ Get() T }

type LevelGetter Getter[Level]

type Box[T any] struct{ item T }

func (b Box[U]) Get() U         { return b.item }
func (b *Box[_]) Clear()        {}
func (b *Box[T]) Self() *Box[T] { return b }

type Crate[T ~string] struct{ *Box[[]T] }

type Pair[K comparable, V any] = struct {
	Box[V]
	Key K
}

type Ordered[T any] interface{ Less(T) bool }

func (l Level) Less(other Level) bool { return l < other }

type Small interface{ ~uint8 | ~int8 }

func Least[T Ordered[T]](first T, rest ...T) T {
	if first.Less(rest[0]) {
		return first
	}
	return Least(rest[0], rest[1:]...)
}

func Cleared[T any, P interface {
	*T
	Clear()
}]() P {
	p := P(new(T))
	p.Clear()
	return p
}

func Same[T any](value T) T { return value }

func Apply[A, B any](a A, f func(A) B) B { return f(a) }

func Unbox[T any](getter Getter[T]) T { return getter.Get() }

func All[S ~[]E, E any](items S) iter.Seq2[int, E] { return nil }

func Wrap[T any](item T) T {
	type wrapper struct{ Box[T] }
	return wrapper{Box[T]{item}}.Get()
}

var table = map[string][]*Box[Level]{"a": {{Low.Next()}}}

var first, found = table["a"]

func main() {
	Fresh().Melt().Melt()
	(Low | High).Next().ByAlias()
	(1 << len(first) * High).Next()
	Least(1, High).Next()
	Cleared[Box[Level]]().Self().Get().Next()
	Apply(Low, Same).Next()
	Unbox(first[0]).Next()
	Pair[int, Level]{}.Get().Next()
	_ = Crate[string]{}.Clear
	_ = (*Copy).ByPointer
	_ = Aliased.Error
	_ = interface{ Sealer }.seal
	Copy{}.Flush()
	Copy{}.Next()
	for level := range High {
		level.Next()
	}
	for _, box := range All(first) {
		defer box.Clear()
	}
	switch value := any(found).(type) {
	case LevelGetter:
		value.Get().Next()
	case interface{ Local() Level }:
		value.Local().Next()
	}
	type local interface{ Here() }
	local(nil).Here()
	levels := make(chan Level)
	select {
	case level, _ := <-levels:
		min(level, 3).Next()
	}
	unsafe.Slice(new(Level), 1)[0].Next()
}
