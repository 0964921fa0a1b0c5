package door

import (
	"context"
	"fmt"
	"net"
	"strconv"
	"sync"
	"time"

	"basalt/internal/limits"
)

// A Socket is a TCP connection, known by a number of the program's choosing.
// Its methods need the Net permission, and any but Close may return ErrPending.
type Socket struct {
	door   *Door
	number int
}

// Socket returns the socket with a number, whether or not it is connected.
func (d *Door) Socket(number int) Socket { return Socket{d, number} }

// sockets holds a run's connections. Tasks add to it, hence the lock.
type sockets struct {
	sync.Mutex
	links map[int]*link
}

func socketsOf(o *Outside) *sockets {
	return Keep(o, "sockets", func() *sockets { return &sockets{links: map[int]*link{}} })
}

// replace closes the connection with a number, if any, and puts conn, if any, in its place.
func (s *sockets) replace(number int, conn net.Conn) error {
	s.Lock()
	defer s.Unlock()
	if old := s.links[number]; old != nil {
		old.close()
		delete(s.links, number)
	}
	switch {
	case conn == nil:
	case len(s.links) >= limits.Connections:
		conn.Close()
		return fmt.Errorf("too many network connections: the limit is %d", limits.Connections)
	default:
		s.links[number] = newLink(conn)
	}
	return nil
}

func (s *sockets) Close() error {
	for _, l := range s.links {
		l.close()
	}
	return nil
}

// Listen waits for one client to connect to a port.
func (s Socket) Listen(port int) error {
	return s.open("listen", func(ctx context.Context, host Host) (net.Conn, error) {
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(host.ListenOn, strconv.Itoa(port)))
		if err != nil {
			return nil, err
		}
		defer listener.Close()
		defer context.AfterFunc(ctx, func() { listener.Close() })()
		return listener.Accept()
	})
}

// Connect connects to a server.
func (s Socket) Connect(server string, port int) error {
	return s.open("connect", func(ctx context.Context, _ Host) (net.Conn, error) {
		dialer := net.Dialer{Timeout: 30 * time.Second}
		return dialer.DialContext(ctx, "tcp", net.JoinHostPort(server, strconv.Itoa(port)))
	})
}

func (s Socket) open(verb string, connect func(context.Context, Host) (net.Conn, error)) error {
	_, err := s.door.Poll("net "+verb, func(o *Outside) ([]byte, error) {
		if err := o.Permit(Net); err != nil {
			return nil, err
		}
		all, host := socketsOf(o), o.host
		return o.Start("net "+verb, func(ctx context.Context) ([]byte, error) {
			conn, err := connect(ctx, host)
			if err != nil {
				return nil, fmt.Errorf("cannot %s: %w", verb, err)
			}
			return nil, all.replace(s.number, conn)
		})
	})
	return err
}

// use polls the socket's connection. Without one, the error matches fs.ErrNotExist.
func (s Socket) use(verb string, find func(*link) ([]byte, error)) ([]byte, error) {
	return s.door.Poll("net "+verb, func(o *Outside) ([]byte, error) {
		all := socketsOf(o)
		all.Lock()
		l := all.links[s.number]
		all.Unlock()
		if l == nil {
			return nil, &Error{NotExist, fmt.Sprintf("network connection %d is not open", s.number)}
		}
		return find(l)
	})
}

// Read waits for data, and returns all that has come. It returns none once the other end has closed.
func (s Socket) Read() ([]byte, error) { return s.use("read", (*link).read) }

// Readable reports whether data has come. It never returns ErrPending.
func (s Socket) Readable() (bool, error) {
	_, err := s.use("data", func(l *link) ([]byte, error) {
		if !l.readable() {
			return nil, ErrPending
		}
		return nil, nil
	})
	if err == ErrPending {
		return false, nil
	}
	return err == nil, err
}

// Write sends data. It is pending while too much that was written before is still unsent.
func (s Socket) Write(data []byte) error {
	_, err := s.use("write", func(l *link) ([]byte, error) { return nil, l.write(data) })
	return err
}

// Close ends the connection, if there is one, once what was written has been sent.
func (s Socket) Close() {
	if !s.door.Playing() {
		_ = socketsOf(s.door.outside).replace(s.number, nil) // fails only when adding
	}
}

// Address returns the host's IPv4 address on its network. It needs the Net permission, and may be pending.
func (d *Door) Address() (string, error) {
	answer, err := d.Poll("net address", func(o *Outside) ([]byte, error) {
		if err := o.Permit(Net); err != nil {
			return nil, err
		}
		addresses, _ := net.InterfaceAddrs() // with none, there is still loopback
		for _, address := range addresses {
			if a, ok := address.(*net.IPNet); ok && a.IP.To4() != nil && a.IP.IsGlobalUnicast() {
				return []byte(a.IP.String()), nil
			}
		}
		return []byte("127.0.0.1"), nil
	})
	return string(answer), err
}
