// A wrapper counts the bytes written to a connection, until io.Copy finds a way round it.
package main

import (
	"fmt"
	"io"
	"strings"
)

// conn stands for *net.TCPConn, which also has both of these methods.
type conn struct{ sent []byte }

func (c *conn) Write(p []byte) (int, error) {
	c.sent = append(c.sent, p...)
	return len(p), nil
}

func (c *conn) ReadFrom(r io.Reader) (int64, error) {
	p, err := io.ReadAll(r)
	c.sent = append(c.sent, p...)
	return int64(len(p)), err
}

type countingConn struct {
	*conn
	written int
}

func (c *countingConn) Write(p []byte) (int, error) {
	n, err := c.conn.Write(p)
	c.written += n
	return n, err
}

func main() {
	c := &countingConn{conn: &conn{}}
	c.Write([]byte("head"))
	io.Copy(c, &io.LimitedReader{R: strings.NewReader("body"), N: 4})
	fmt.Println(len(c.sent), "bytes sent,", c.written, "counted")
}
