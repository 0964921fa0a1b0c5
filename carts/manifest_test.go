package carts

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"basalt/machine"
	"basalt/machine/door"
	"basalt/machine/input"
)

const leastManifest = "format = 1\nrom = \"mini\"\nmain = \"main.bas\"\n"

const fullManifest = `# Fly me
format = 1
title = "Lander\u001b[2J"
author = "You"
description = "Land."
rom = 'Mini' # the dialect
main = 'SRC\main.bas'
machine = { clock = "retro", seed = -7 }
permissions.net = true
permissions.system = false

[gamepad]
a = "Space"
left = "z"
`

func someFiles() files { return files{"main.bas": nil, "src/main.bas": nil} }

func TestManifest(t *testing.T) {
	want := Settings{Title: "Lander", Author: "You", Description: "Land.", ROM: "mini", Main: "src/main.bas",
		Clock: machine.Retro, Seed: new(int64(-7)), Asks: door.Net, Pad: input.PadMap{input.ButtonA: input.Space, input.ButtonLeft: "z"}}
	for _, text := range []string{fullManifest, "\uFEFF" + strings.ReplaceAll(fullManifest, "\n", "\r\n") + "\x1a"} {
		got, err := parseManifest("cart.toml", []byte(text), someFiles())
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Error(err, diff)
		}
	}
}

func TestManifestErrors(t *testing.T) {
	const least = leastManifest
	for text, want := range map[string]string{
		least + `titel = "x"`:                   `:4: unknown key "titel"; did you mean "title"?`,
		least + `Title = "x"`:                   `:4: unknown key "Title"; did you mean "title"?`,
		least + "\n[machin]\nseed = 1":          `:5: unknown key "machin"; did you mean "machine"?`,
		least + "\nmachin.seed = 1":             `:5: unknown key "machin"; did you mean "machine"?`,
		least + "[machine]\nclok = 1":           `:5: unknown key "clok"; did you mean "clock"?`,
		least + "[machine]\ncolour = 1":         `:5: unknown key "colour"; the choices are clock, seed`,
		least + "seed = 1":                      `:4: unknown key "seed" here; move it under [machine]`,
		least + "[machine]\ntitle = 'x'":        `:5: unknown key "title" in [machine]; move it to the top, above the sections`,
		least + "[machine]\nseed = '7'":         `:5: seed must be a whole number, such as 7`,
		least + "[machine]\nclock = 'tubro'":    `:5: clock cannot be "tubro"; did you mean "turbo"?`,
		least + "[permissions]\nnet = 'yes'":    `:5: net must be true or false, without quotes`,
		least + "[gamepad]\na = 'spcae'":        `:5: a cannot be "spcae"; did you mean "space"?`,
		least + "machine = 3":                   `:4: machine must be a section: write [machine] on a line above its keys`,
		least + "[[machine]]":                   `:4: machine must be a section`,
		least + "title = 3":                     `:4: title must be text in quotes`,
		least + "title = Lander":                `:4: expected value but found "Lander" instead; text needs quotes, as in title = "Lander"`,
		least + "title = 'open":                 `:4: `,
		"sprites = 8\nformat = 2":               `:2: format is 2, and this Basalt reads only format 1; update Basalt`,
		"format = '1'":                          `:1: format must be a whole number, such as 1`,
		"format = 1\nrom = 'smal'":              `:2: rom cannot be "smal"; did you mean "small"?`,
		"format = 1\nmain = 'mian.bas'":         `:2: main names "mian.bas", which is not in the cart; did you mean "main.bas"?`,
		"format = 1\nmain = '../main.bas'":      `:2: main names "../main.bas", which is not in the cart`,
		"format = 1\nmain = 'main.bas'":         `:1: rom is missing; add a line at the top such as rom = "mini"`,
		"a = " + strings.Repeat("[", 1_000_000): `: the file is larger than the limit of 16 KiB`,
	} {
		if _, err := parseManifest("cart.toml", []byte(text), someFiles()); !strings.HasPrefix(fmt.Sprint(err), "cart.toml"+want) {
			t.Errorf("%.80q:\n got %v\nwant cart.toml%s", text, err, want)
		}
	}
}

func FuzzManifest(f *testing.F) {
	f.Add([]byte(leastManifest))
	f.Add([]byte(fullManifest))
	f.Fuzz(func(t *testing.T, data []byte) {
		before, err := parseManifest("cart.toml", data, someFiles())
		if err != nil {
			if strings.Contains(err.Error(), "\x1b") {
				t.Errorf("the error holds an escape: %q", err)
			}
			return
		}
		before.ROM = "best"
		after, err := parseManifest("cart.toml", withROM(data, "best"), someFiles())
		if diff := cmp.Diff(before, after); err != nil || diff != "" {
			t.Error("changing the ROM changed more:", err, diff)
		}
	})
}

func TestSettingsPastedFromTheWeb(t *testing.T) {
	pasted := "format\u00a0= 1\nrom = “mini” # it’s the default\nmain = ‘main.bas’\ntitle = \"A “long”\u00a0way\"\n"
	if c := must(Open(folder(t, manifestName, pasted, "main.bas", ""))); c.ROM != "mini" || c.Title != "A “long”\u00a0way" {
		t.Errorf("got %+v", c.Settings)
	}
}
