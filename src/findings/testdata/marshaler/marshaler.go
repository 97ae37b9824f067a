package marshaler

import (
	"encoding/json"
	"math/big"
	"net"
	"sync"
	"time"
)

type Tagged struct { // want promoted-marshaler
	*time.Time `json:"at"`
	Title      string `json:"title"`
}

type stamp struct{ time.Time }

type Deep struct { // want promoted-marshaler
	stamp
	Title string
}

type Text struct { // want promoted-marshaler
	net.IP
	Port int
}

type decoded struct{ ID int }

func (d *decoded) UnmarshalJSON([]byte) error { return nil }

type Extra struct{ Note string }

type Decoded struct { // want promoted-marshaler
	decoded
	Extra
}

type Generic[T any] struct { // want promoted-marshaler
	big.Int
	Value T
}

type HalfDone struct { // want promoted-marshaler
	time.Time
	Title string
}

func (HalfDone) MarshalJSON() ([]byte, error) { return nil, nil }

type Trick struct {
	time.Time
	Title string
}

func (t Trick) MarshalJSON() ([]byte, error) {
	type plain Trick // want promoted-marshaler
	return json.Marshal(plain(t))
}

func uses(data []byte) {
	json.Unmarshal(data, &HalfDone{})
	json.Marshal(struct { // want promoted-marshaler
		time.Time
		Title string
	}{})
	type local struct { // want promoted-marshaler
		time.Time
		Title string
	}
	json.Marshal(Own{})
}

type Failure struct { // note promoted-marshaler
	error
	Code int
}

type Printed struct { // note promoted-marshaler
	time.Duration
	Name string
}

// Look-alikes.

type Alone struct{ time.Time }

type Named struct {
	At    time.Time
	Title string
}

type Own struct {
	time.Time
	Title string
}

func (Own) MarshalJSON() ([]byte, error) { return nil, nil }

type NothingToLose struct {
	time.Time
	sync.Mutex
	cache   string
	Skipped string `json:"-"`
}

type OnlyWraps struct{ Tagged }

type odd struct{}

func (odd) MarshalJSON() string { return "" }

type OtherSignature struct {
	odd
	Title string
}

type Shed struct {
	*plainDecoded
	Title string
}
type plainDecoded decoded
