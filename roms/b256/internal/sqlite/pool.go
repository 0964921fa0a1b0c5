// Package sqlite runs a stranger's SQL on embedded SQLite, confined to a disk.
//
// No SQL text is inspected. Every file that SQLite touches passes through a
// VFS of ours, which asks the disk where a name leads. An authorizer refuses
// the pragmas that would lift a limit or name a folder, temporary tables stay
// in memory, and URIs and extensions are never switched on.
//
// The package calls SQLite's C interface, since the database/sql driver offers
// neither a writable VFS nor a bound on memory. Nothing is set up before the
// first database is opened.
package sqlite

import (
	"context"
	"errors"
	"time"
)

// A Pool is a program's databases, by number. Its methods are for one
// goroutine at a time, but for Serve, which runs beside them.
type Pool struct {
	open    map[int]*connection
	lookups chan lookup
}

// A lookup asks where on the host a file of the disk is.
type lookup struct {
	name   string
	answer chan location
}

type location struct {
	path string
	err  error
}

// Memory is the name of a database that has no file.
const Memory = ":memory:"

// NewPool returns a pool with nothing open.
func NewPool() *Pool { return &Pool{open: map[int]*connection{}, lookups: make(chan lookup)} }

// Serve answers the question that Open or Query is waiting on, if there is
// one, and reports whether there was. So the disk is only ever used by the
// goroutine that owns it.
func (p *Pool) Serve(locate func(name string) (hostPath string, err error)) bool {
	select {
	case l := <-p.lookups:
		path, err := locate(l.name)
		l.answer <- location{path, err}
		return true
	default:
		return false
	}
}

// Open opens a database in place of any that has its number, and creates it if need be.
func (p *Pool) Open(ctx context.Context, number int, name string) error {
	p.Release(number)
	c := &connection{lookups: p.lookups, folders: map[string]bool{}}
	if _, err := c.do(ctx, func() ([]byte, error) { return nil, c.open(name) }); err != nil {
		c.release()
		return err
	}
	p.open[number] = c
	return nil
}

// Query runs SQL, and returns a result for Decode. It holds the rows of the
// last statement, in up to room bytes; with no room, rows are dropped.
func (p *Pool) Query(ctx context.Context, number int, sql string, room int) ([]byte, error) {
	c := p.open[number]
	if c == nil {
		return nil, errors.New("the database is no longer open")
	}
	return c.do(ctx, func() ([]byte, error) { return c.query(sql, room) })
}

// Release closes a database, if it is open, and undoes its open transaction.
func (p *Pool) Release(number int) {
	if c := p.open[number]; c != nil {
		delete(p.open, number)
		c.release()
	}
}

// Close closes every database.
func (p *Pool) Close() error {
	for number := range p.open {
		p.Release(number)
	}
	return nil
}

// do runs work with the connection to itself. SQLite looks up from its work
// often, but not in the middle of a function such as trim. If it is slow to
// heed the context, it is left to finish alone.
func (c *connection) do(ctx context.Context, work func() ([]byte, error)) ([]byte, error) {
	const patience = 200 * time.Millisecond
	if !c.busy.TryLock() {
		return nil, errors.New("the database is still busy with a statement that was interrupted")
	}
	var result []byte
	done := make(chan error, 1)
	c.ctx, c.refusal = ctx, nil
	go func() {
		var err error
		result, err = work()
		c.busy.Unlock()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
	}
	select {
	case <-done:
	case <-time.After(patience):
	}
	return nil, ctx.Err()
}

// release closes the connection now, or else as soon as it is free.
func (c *connection) release() {
	if c.busy.TryLock() {
		c.close()
		return
	}
	go func() {
		c.busy.Lock()
		c.close()
	}()
}
