package library

import (
	"bytes"
	"fmt"
	"net/url"
	"strings"

	"basalt/basic"
)

// A download is how far a request to a web server has got.
type download struct {
	channel
	connected, asked bool
}

func isURL(name string) bool {
	scheme, _, found := strings.Cut(name, "://")
	return found && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https"))
}

// fetch polls for the body of a web page.
func (s *State) fetch(c *basic.Call, address string) ([]byte, error) {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" {
		return nil, fmt.Errorf("%.60q is not a web address", address)
	}
	if u.Scheme == "https" {
		return nil, fmt.Errorf("cannot fetch %.60q: this machine speaks http, but not https", address)
	}
	d, first := basic.Progress[download](c) // on socket 0, which is no file's number
	if first {
		s.socket(&d.channel).Close() // in case the last download failed
	}
	if !d.connected {
		port := u.Port()
		if port == "" {
			port = "80"
		}
		if err := s.connect(&d.channel, u.Hostname()+":"+port); err != nil {
			return nil, err
		}
		d.connected = true
	}
	if !d.asked {
		if err := s.write(c, &d.channel, fmt.Appendf(nil, "GET %s HTTP/1.0\r\nHost: %s\r\n\r\n", u.RequestURI(), u.Host)); err != nil {
			return nil, err
		}
		d.asked = true
	}
	answer, err := s.readAll(&d.channel)
	if err != nil {
		return nil, err
	}
	s.socket(&d.channel).Close()
	head, body, _ := bytes.Cut(answer, []byte("\r\n\r\n"))
	if status, _, _ := bytes.Cut(head, []byte("\r\n")); !bytes.Contains(status, []byte(" 200")) {
		return nil, fmt.Errorf("%s answered %.60q", u.Host, status)
	}
	return body, nil
}
