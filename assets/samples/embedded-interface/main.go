// A struct that embeds an interface replaces one method and forwards the rest.
// Left nil, as in a partial mock, the forwarded methods panic.
package main

type Queue interface {
	Len() int
	Front() string
}

type fixed []string

func (f fixed) Len() int      { return len(f) }
func (f fixed) Front() string { return f[0] }

type loud struct{ Queue }

func (l loud) Front() string { return l.Queue.Front() + "!" }

type stub struct{ Queue }

func (stub) Len() int { return 1 }

func show(q Queue) {
	println(q.Len())
	println(q.Front())
}

func main() {
	show(loud{fixed{"a"}})
	show(stub{})
}
