package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"
)

// stopped is the signal that has ended a run.
type stopped syscall.Signal

const brokenPipe = stopped(syscall.SIGPIPE)

func (s stopped) Error() string {
	if syscall.Signal(s) == syscall.SIGINT {
		return "stopped by Ctrl+C"
	}
	return "stopped by a signal: " + syscall.Signal(s).String()
}

// grace is how long a frame may take to end by itself after a signal. A
// recording that ends between frames holds the whole run.
const grace = 200 * time.Millisecond

// A stopper turns signals into an orderly end, so that every file is finished.
type stopper struct {
	ctx  context.Context // its cause says why the run must end
	stop context.CancelCauseFunc
	// interrupt presses Ctrl+C on the machine, and wake then ends any wait for typing.
	interrupt atomic.Bool
	wake      chan struct{}
}

// watchSignals starts a stopper. With keepRunning, Ctrl+C is only passed to the machine.
func watchSignals(keepRunning bool) *stopper {
	s := &stopper{wake: make(chan struct{}, 1)}
	s.ctx, s.stop = context.WithCancelCause(context.Background())
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // so that a write fails, where it would kill
	signals := make(chan os.Signal, 1)
	for _, wanted := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if wanted != syscall.SIGHUP || !signal.Ignored(wanted) { // nohup is obeyed
			signal.Notify(signals, wanted)
		}
	}
	go func() {
		got := <-signals
		for ; got == os.Interrupt && keepRunning; got = <-signals {
			s.interrupt.Store(true)
			select {
			case s.wake <- struct{}{}:
			default:
			}
		}
		s.stop(stopped(got.(syscall.Signal)))
		time.Sleep(grace)
		s.interrupt.Store(true)
		time.Sleep(5 * grace)
		signal.Stop(signals) // should the run still hang, another signal kills it
	}()
	return s
}

// Write writes to standard output, and ends the run if nobody reads that any more.
func (s *stopper) Write(text []byte) (int, error) {
	n, err := os.Stdout.Write(text)
	if errors.Is(err, syscall.EPIPE) {
		s.stop(brokenPipe)
		return len(text), nil
	}
	return n, err
}
