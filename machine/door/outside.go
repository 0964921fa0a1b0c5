package door

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
)

// Permissions is a set of things that a program may do only by its user's word.
type Permissions uint8

// The permissions.
const (
	Net    Permissions = 1 << iota // use the network
	System                         // run host commands
)

// ParsePermissions reads a list such as "net,system".
func ParsePermissions(list string) (Permissions, error) {
	var set Permissions
	for name := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ' ' }) {
		switch strings.ToLower(name) {
		case "net":
			set |= Net
		case "system":
			set |= System
		default:
			return 0, fmt.Errorf("unknown permission %q: there are net and system", name)
		}
	}
	return set, nil
}

// String returns the set as ParsePermissions reads it.
func (p Permissions) String() string {
	return [...]string{"", "net", "system", "net,system"}[p&(Net|System)]
}

// Host is what the user, and the computer that Basalt runs on, offer to a run.
// The zero Host allows nothing, and is mute.
type Host struct {
	// Allow is what the user has allowed beforehand.
	Allow Permissions
	// Prompt, if set, asks the user for one permission. It is called every
	// frame until it has an answer, and returns ErrPending meanwhile (or it may
	// block). The answer holds for the rest of the run.
	Prompt func(Permissions) (allowed bool, err error)
	// Speech lets programs speak through the host's speech program.
	Speech bool
	// ListenOn is the local address that servers listen on; "" is all of them.
	ListenOn string
	// Now, if set, replaces the wall clock.
	Now func() time.Time
}

// Outside holds what a run keeps in the outside world: handles and goroutines,
// which cannot be part of its state. Only a question's find function sees it.
type Outside struct {
	host    Host
	refused Permissions
	kept    []kept
	tasks   map[string]*task
}

type kept struct {
	name  string
	value io.Closer
}

// Keep returns the service kept under a name, which create makes on first use.
// It is closed when the machine is. After a replay is taken over it starts afresh.
func Keep[T io.Closer](o *Outside, name string, create func() T) T {
	for _, k := range o.kept {
		if k.name == name {
			return k.value.(T)
		}
	}
	value := create()
	o.kept = append(o.kept, kept{name, value})
	return value
}

// Permit returns nil if the user allows p, ErrPending while they are being asked, or the refusal.
func (o *Outside) Permit(p Permissions) error {
	if (o.host.Allow|o.refused)&p == 0 && o.host.Prompt != nil {
		allowed, err := o.host.Prompt(p)
		switch {
		case err != nil:
			return err
		case allowed:
			o.host.Allow |= p
		default:
			o.refused |= p
		}
	}
	if o.host.Allow&p != 0 {
		return nil
	}
	what := "use the network"
	if p == System {
		what = "run commands"
	}
	return &Error{Denied, fmt.Sprintf("this program has no permission to %s; to allow it, start Basalt with --allow %s", what, p)}
}

// A task is work that goes on beside the machine.
type task struct {
	cancel context.CancelFunc
	done   chan struct{}
	answer []byte
	err    error
}

// grace is how long a new task may hold up its frame, so that quick ones do not cost a frame each.
const grace = 2 * time.Millisecond

// Start does slow work in a goroutine, for a find function to return. The first
// call with a name starts it. Calls return ErrPending until it has ended, and
// then its result, once. Ctrl+C and closing the machine cancel the context, and wait for work to return.
func (o *Outside) Start(name string, work func(context.Context) ([]byte, error)) ([]byte, error) {
	t := o.tasks[name]
	if t == nil {
		ctx, cancel := context.WithCancel(context.Background())
		t = &task{cancel: cancel, done: make(chan struct{})}
		if o.tasks == nil {
			o.tasks = map[string]*task{}
		}
		o.tasks[name] = t
		go func() {
			defer close(t.done)
			t.answer, t.err = work(ctx)
		}()
	}
	select {
	case <-t.done:
		t.cancel()
		delete(o.tasks, name)
		return t.answer, t.err
	case <-time.After(grace):
		return nil, ErrPending
	}
}

func (o *Outside) cancelTasks() {
	for _, t := range o.tasks {
		t.cancel()
		<-t.done
	}
	clear(o.tasks)
}

func (o *Outside) close() error {
	o.cancelTasks()
	var err error
	for _, k := range slices.Backward(o.kept) {
		err = errors.Join(err, k.value.Close())
	}
	o.kept = nil
	return err
}
