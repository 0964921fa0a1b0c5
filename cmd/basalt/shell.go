package main

import "errors"

func (b *basalt) boot(*program) error {
	return errors.New("the shell is not written yet: use basalt run --headless")
}

func (b *basalt) watch(string) error { return b.boot(nil) }
