// Before Go 1.22 a loop has one variable, and a pointer method takes its address.
// With "go 1.22" in go.mod this program has no finding.
package main

type job struct{ name string }

func (j *job) run() { println(j.name) }

func main() {
	for _, j := range []job{{"a"}, {"b"}} {
		defer j.run()
	}
	for _, j := range []*job{{"c"}, {"d"}} {
		defer j.run()
	}
}
