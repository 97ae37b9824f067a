package hidden

import (
	"io"
	"net"
	"net/http"
)

type logged struct { // want hidden-interface
	http.ResponseWriter
	size int
}

func Middleware(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(&logged{ResponseWriter: w}, r)
	})
}

func Stream(w http.ResponseWriter, _ *http.Request) {
	switch w := w.(type) {
	case http.Flusher:
		w.Flush()
	}
}

type Store interface{ Get() int }
type Resetter interface{ Reset() }

type cachedStore struct { // want hidden-interface
	Store
	last int
}

func Clear(s Store) {
	if r, ok := s.(Resetter); ok {
		r.Reset()
	}
}

type timed struct{ net.Conn } // want hidden-interface

func (t timed) Close() error { return nil }

func halfClose(v any) {
	if c, ok := v.(interface{ CloseWrite() error }); ok {
		c.CloseWrite()
	}
}

func Finish(c net.Conn) { halfClose(timed{c}) }

type unwrapping struct { // note hidden-interface
	http.ResponseWriter
}

func (u unwrapping) Unwrap() http.ResponseWriter { return u.ResponseWriter }

func (u unwrapping) WriteHeader(int) {}

type onlyStore struct{ Store } // note hidden-interface

type service struct{ stores []Store }

func cached(s Store) (Store, error) { return &cachedStore{Store: s}, nil }

func Start(s Store) {
	inner, _ := cached(s)
	all := service{stores: []Store{inner, onlyStore{s}}}
	for _, each := range all.stores {
		Clear(each)
	}
}

// Look-alikes.

type flushing struct{ http.ResponseWriter }

func (f *flushing) Flush() {
	if inner, ok := f.ResponseWriter.(http.Flusher); ok {
		inner.Flush()
	}
	if inner, ok := f.ResponseWriter.(http.Hijacker); ok {
		inner.Hijack()
	}
}

type embedsBoth struct {
	http.ResponseWriter
	http.Flusher
}

type carrier struct {
	Store
	err error
}

type mute struct{}

func (mute) Header() http.Header         { return nil }
func (mute) Write(p []byte) (int, error) { return 0, nil }
func (mute) WriteHeader(int)             {}

type holdsOnlyMute struct {
	http.ResponseWriter
	n int
}

type holdsNothing struct {
	Store
	n int
}

func NothingToLose() {
	Stream(&holdsOnlyMute{ResponseWriter: mute{}}, nil)
	Clear(holdsNothing{n: 1})
}

type neverAsked struct {
	io.Closer
	n int
}

type plainWriter struct {
	io.Writer
	n int
}

func Wrap(w io.Writer) io.Writer {
	if _, ok := w.(io.Seeker); ok {
		return w
	}
	return &plainWriter{Writer: w}
}

func Concrete(c io.Closer) bool {
	_, ok := c.(*neverAsked)
	return ok
}
