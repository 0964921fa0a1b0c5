// Package export writes the files that are asked for with a run: its last
// picture, a film of it, its sound and its replay.
package export

import (
	"errors"
	"fmt"
	"io"
	"os"

	"basalt/audio"
	"basalt/video/capture"
	"basalt/video/gfx"
)

// Paths names the files to write. An empty one is not wanted.
type Paths struct {
	Screenshot, GIF, WAV, Replay string
}

// A Screen is composed only when its picture is wanted.
type Screen interface {
	Picture() *gfx.Canvas
}

// Files is the exports of one run.
type Files struct {
	open       []*os.File
	screenshot io.Writer
	replay     io.Writer
	film       *capture.GIF
	filmed     bool
	sound      *audio.WAVWriter
}

// Create opens the files before the run, so that a bad path does not waste one.
// It will not overwrite the run's inputs, and changes no file unless all can be written.
func Create(p Paths, inputs ...string) (*Files, error) {
	files, err := createAll([]string{p.Screenshot, p.GIF, p.WAV, p.Replay}, inputs)
	if err != nil {
		return nil, err
	}
	f := &Files{open: files}
	if file := files[0]; file != nil {
		f.screenshot = file
	}
	if file := files[1]; file != nil {
		f.film = capture.NewGIF(file)
	}
	if file := files[2]; file != nil {
		f.sound = audio.NewWAVWriter(file)
	}
	if file := files[3]; file != nil {
		f.replay = file
	}
	return f, nil
}

// Replay returns where to record the run, or nil.
func (f *Files) Replay() io.Writer { return f.replay }

// AddFrame adds a frame to the film and the sound. A nil sound is silence.
func (f *Files) AddFrame(screen Screen, sound *audio.Frame) error {
	if f.film != nil {
		f.filmed = true
		if err := f.film.Add(screen.Picture()); err != nil {
			return err
		}
	}
	return f.AddSound(sound)
}

// AddSound adds a frame to the sound alone.
func (f *Files) AddSound(sound *audio.Frame) error {
	if f.sound == nil {
		return nil
	}
	return f.sound.Write(sound)
}

// Finish takes the screenshot, and ends the film and the sound. Frames that follow are ignored.
func (f *Files) Finish(screen Screen) error {
	var errs []error
	if f.sound != nil {
		errs = append(errs, f.sound.Close())
	}
	if f.film != nil {
		if !f.filmed { // a GIF cannot be empty
			errs = append(errs, f.film.Add(screen.Picture()))
		}
		errs = append(errs, f.film.Close())
	}
	if f.screenshot != nil {
		errs = append(errs, capture.PNG(f.screenshot, screen.Picture()))
	}
	f.screenshot, f.film, f.sound = nil, nil, nil
	return errors.Join(errs...)
}

// Close closes the files, once the recording has ended too.
func (f *Files) Close() error { return closeAll(f.open) }

// createAll returns an empty file for each name, and nil for "".
func createAll(names, inputs []string) (files []*os.File, err error) {
	files = make([]*os.File, len(names))
	var fresh, replaced []string
	taken := inputs
	for i, name := range names {
		if name == "" {
			continue
		}
		old, missing := os.Stat(name)
		if missing == nil && old.Mode().IsRegular() {
			err, replaced = refuseTaken(name, old, taken), append(replaced, name)
		}
		if err == nil {
			files[i], err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE, 0o666)
		}
		if err != nil {
			break
		}
		if taken = append(taken, name); missing != nil {
			fresh = append(fresh, name)
		}
	}
	for _, name := range replaced {
		if err == nil {
			err = os.Truncate(name, 0)
		}
	}
	if err != nil {
		closeAll(files)
		for _, name := range fresh {
			os.Remove(name)
		}
		return nil, err
	}
	return files, nil
}

func refuseTaken(name string, file os.FileInfo, taken []string) error {
	for _, other := range taken {
		if info, err := os.Stat(other); err == nil && os.SameFile(file, info) {
			return fmt.Errorf("%s: the run already uses this file; choose another name", name)
		}
	}
	return nil
}

func closeAll(files []*os.File) (err error) {
	for _, file := range files {
		if file != nil {
			err = errors.Join(err, file.Close())
		}
	}
	return err
}
