package library

import (
	"basalt/basic"
	"basalt/machine/door"
	"basalt/roms/b256/internal/fault"
)

// Making a connection may hold its frame up for two milliseconds.
const connectCost, socketCost = 70_000, 100

func networkRows() []basic.Builtin {
	const server = "netlisten 9000\nnetwrite \"You said \" + netread\nnetclose"
	const client = "netconnect \"127.0.0.1\", 9000\nnetwrite \"hello\"\nwhile not netdata\n  pause 0.1\nend while\nprint netread\nnetclose"
	return []basic.Builtin{
		{
			Name: "NETLISTEN", Sig: "port | n, port", Cost: connectCost, Do: basic.Method((*state).netListen),
			Help: "Waits for one TCP client, as socket 0 to 7 or else 0; it needs the net permission.", Example: server,
		},
		{
			Name: "NETCONNECT", Sig: "server$, port | n, server$, port", Cost: connectCost, Do: basic.Method((*state).netConnect),
			Help: "Connects to a TCP server, as socket 0 to 7 or else 0; it needs the net permission.", Example: client,
		},
		{
			Name: "NETREAD", Sig: "[n] -> text", Cost: socketCost, Do: onSocket(0, netRead),
			Help: "Waits for data, and gives all that has come; an empty string once the other end has closed.", Example: server,
		},
		{
			Name: "NETWRITE", Sig: "text$ | n, text$", Cost: socketCost, Do: onSocket(1, netWrite),
			Help: "Sends a string.", Example: server,
		},
		{
			Name: "NETDATA", Sig: "[n] -> int", Cost: 20, Do: basic.Method((*state).netData),
			Help: "Whether data has come for NETREAD.", Example: client,
		},
		{
			Name: "NETCLOSE", Sig: "[n]", Cost: socketCost, Do: basic.Method((*state).netClose),
			Help: "Ends a connection.", Example: client,
		},
		{
			Name: "NETADDRESS", Sig: "-> text", Cost: 10_000, Do: basic.Method((*state).netAddress),
			Help: "This computer's IPv4 address; it needs the net permission.", Example: "print netaddress",
		},
		{
			Name: "FREENET", Sig: "-> int", Cost: 1, Do: basic.Method((*state).freeNet),
			Help: "The lowest socket number that is not in use.", Example: "print freenet",
		},
	}
}

func socketNumber(c *basic.Call, last int) (int, error) {
	return channel(c, 0, last, "socket", fault.NetNumber)
}

func (s *state) connect(c *basic.Call, last int, failure fault.Code, open func(socket door.Socket, port int) error) error {
	n, err := socketNumber(c, last)
	if err != nil {
		return err
	}
	if _, first := basic.Progress[struct{}](c); first {
		s.Machine.Door.Socket(n).Close()
	}
	err = open(s.Machine.Door.Socket(n), whole(c, c.Len()-1))
	s.connected[n] = err == nil
	return polled(c, err, failure)
}

func (s *state) netListen(c *basic.Call) error {
	return s.connect(c, 1, fault.NetListen, door.Socket.Listen)
}

func (s *state) netConnect(c *basic.Call) error {
	return s.connect(c, 2, fault.NetConnect, func(socket door.Socket, port int) error { return socket.Connect(c.Text(c.Len()-2), port) })
}

func (s *state) openSocket(c *basic.Call, last int) (int, error) {
	n, err := socketNumber(c, last)
	if err == nil && !s.connected[n] {
		err = fault.NetNotOpen.Errorf("socket %d is not open: use NETCONNECT or NETLISTEN first", n)
	}
	return n, err
}

func onSocket(last int, do func(*basic.Call, door.Socket) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		n, err := s.openSocket(c, last)
		if err != nil {
			return err
		}
		return do(c, s.Machine.Door.Socket(n))
	})
}

func netRead(c *basic.Call, socket door.Socket) error {
	data, err := socket.Read()
	if err != nil {
		return polled(c, err, fault.NetRead)
	}
	return returnText(c, string(data))
}

func netWrite(c *basic.Call, socket door.Socket) error {
	text := c.Text(c.Len() - 1)
	c.Charge(len(text) / 16)
	return polled(c, socket.Write([]byte(text)), fault.NetWrite)
}

func (s *state) netData(c *basic.Call) error {
	n, err := socketNumber(c, 0)
	if err != nil {
		return err
	}
	if !s.connected[n] {
		return c.ReturnBool(false)
	}
	readable, err := s.Machine.Door.Socket(n).Readable()
	if err != nil {
		return polled(c, err, fault.NetRead)
	}
	return c.ReturnBool(readable)
}

func (s *state) netClose(c *basic.Call) error {
	n, err := s.openSocket(c, 0)
	if err == nil {
		s.Machine.Door.Socket(n).Close()
		s.connected[n] = false
	}
	return err
}

func (s *state) netAddress(c *basic.Call) error {
	address, err := s.Machine.Door.Address()
	if err != nil {
		return polled(c, err, fault.NetConnect)
	}
	return c.ReturnText(address)
}

func (s *state) freeNet(c *basic.Call) error {
	return firstFree(c, "socket", fault.NoFreeSocket, func(n int) bool { return s.connected[n] })
}
