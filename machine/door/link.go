package door

import (
	"bytes"
	"fmt"
	"net"
	"sync/atomic"
	"time"

	"basalt/internal/limits"
)

// A link turns a blocking connection into polls.
type link struct {
	conn     net.Conn
	incoming chan []byte // closed when no more will come
	outgoing chan []byte
	unsent   atomic.Int64
	closed   chan struct{}
	stopped  chan struct{} // closed when the sender has ended
	sendErr  error         // set before stopped is closed
}

const (
	linkChunk  = 32 << 10
	linkLinger = 100 * time.Millisecond // how long closing waits for a peer that does not read
)

func newLink(conn net.Conn) *link {
	l := &link{
		conn:     conn,
		incoming: make(chan []byte, limits.ConnectionBytes/linkChunk),
		outgoing: make(chan []byte, 1024),
		closed:   make(chan struct{}),
		stopped:  make(chan struct{}),
	}
	go l.receive()
	go l.send()
	return l
}

func (l *link) receive() {
	defer close(l.incoming)
	buffer := make([]byte, linkChunk)
	for {
		n, err := l.conn.Read(buffer)
		if n > 0 {
			select {
			case l.incoming <- bytes.Clone(buffer[:n]):
			case <-l.closed:
				return
			}
		}
		if err != nil {
			return
		}
	}
}

func (l *link) send() {
	defer close(l.stopped)
	for data := range l.outgoing {
		if _, l.sendErr = l.conn.Write(data); l.sendErr != nil {
			return
		}
		l.unsent.Add(-int64(len(data)))
	}
}

func (l *link) readable() bool { return len(l.incoming) > 0 }

func (l *link) read() ([]byte, error) {
	select {
	case data := <-l.incoming:
		for range len(l.incoming) {
			data = append(data, <-l.incoming...)
		}
		return data, nil
	case <-time.After(grace): // which also keeps an unpaced machine from spinning
		return nil, ErrPending
	}
}

func (l *link) write(data []byte) error {
	select {
	case <-l.stopped:
		return fmt.Errorf("cannot send: %w", l.sendErr)
	default:
	}
	if l.unsent.Load() >= limits.ConnectionBytes || len(l.outgoing) == cap(l.outgoing) {
		return ErrPending
	}
	l.unsent.Add(int64(len(data)))
	l.outgoing <- bytes.Clone(data)
	return nil
}

func (l *link) close() {
	close(l.closed)
	close(l.outgoing)
	_ = l.conn.SetWriteDeadline(time.Now().Add(linkLinger)) // a dead connection fails the write anyway
	<-l.stopped
	l.conn.Close()
}
