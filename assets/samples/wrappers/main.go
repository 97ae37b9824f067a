// Three ways in which embedding changes what the standard library sees.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
)

type Event struct {
	time.Time
	Title string
}

type counter struct {
	*bytes.Buffer
	n int
}

func (c *counter) Write(p []byte) (int, error) {
	c.n += len(p)
	return c.Buffer.Write(p)
}

type recorder struct {
	http.ResponseWriter
	status int
}

func (r *recorder) WriteHeader(code int) {
	r.status = code
	r.ResponseWriter.WriteHeader(code)
}

func stream(w http.ResponseWriter) {
	if f, ok := w.(http.Flusher); ok {
		f.Flush()
	}
}

func serve(w http.ResponseWriter, _ *http.Request) { stream(&recorder{ResponseWriter: w}) }

func main() {
	text, _ := json.Marshal(Event{Title: "lost"})
	fmt.Println(string(text))

	c := &counter{Buffer: new(bytes.Buffer)}
	io.Copy(c, io.LimitReader(strings.NewReader("abc"), 3))
	fmt.Println(c.n)
}
