package wrapper

import (
	"bufio"
	"bytes"
	"io"
	"net"
	"os"
	"strings"
)

type Conn struct {
	*net.TCPConn
	n int
}

func (c *Conn) Write(p []byte) (int, error) { c.n++; return c.TCPConn.Write(p) } // want bypassed-wrapper
func (c *Conn) Read(p []byte) (int, error)  { c.n++; return c.TCPConn.Read(p) }  // want bypassed-wrapper

type File struct{ *os.File }

func (f File) Write(p []byte) (int, error) { return f.File.Write(bytes.ToUpper(p)) } // want bypassed-wrapper

type builder struct{ strings.Builder }
type Deep struct{ builder }

func (d *Deep) Write(p []byte) (int, error) { return 0, nil } // want bypassed-wrapper

type Half struct{ *bufio.Writer }

func (Half) Write(p []byte) (int, error)       { return 0, nil } // want bypassed-wrapper
func (Half) WriteString(s string) (int, error) { return 0, nil }

type Sink interface {
	io.Writer
	io.StringWriter
}
type OverInterface struct{ Sink }

func (OverInterface) Write(p []byte) (int, error) { return 0, nil } // want bypassed-wrapper

// Look-alikes.

type Whole struct{ *bytes.Buffer }

func (Whole) Write(p []byte) (int, error)         { return 0, nil }
func (Whole) WriteString(s string) (int, error)   { return 0, nil }
func (Whole) ReadFrom(r io.Reader) (int64, error) { return 0, nil }

type Narrow struct{ io.Writer }

func (Narrow) Write(p []byte) (int, error) { return 0, nil }

type Field struct{ buffer *bytes.Buffer }

func (Field) Write(p []byte) (int, error) { return 0, nil }

type OtherShape struct{ *bytes.Buffer }

func (OtherShape) Write(s string) {}

// Its ReadFrom and WriteTo take packets, and are not package io's.
type Packets struct{ *net.UDPConn }

func (Packets) Write(p []byte) (int, error) { return 0, nil }
func (Packets) Read(p []byte) (int, error)  { return 0, nil }
