# `make run` and `make test` install SDL2's headers if they are missing.

PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2

.PHONY: build run test lint bench install uninstall dist clean prerequisites

build: prerequisites
	go build -o bin/basalt ./cmd/basalt

run: build
	bin/basalt

test: prerequisites
	go test ./...

lint: prerequisites
	@unformatted=$$(gofmt -l .); if [ -n "$$unformatted" ]; then echo "gofmt would change:" $$unformatted; exit 1; fi
	go vet ./...
	go run $(STATICCHECK) ./...

bench: build
	go run ./internal/bench

install: build
	packaging/install.sh "$(DESTDIR)$(PREFIX)"
	@echo "Installed $(PREFIX)/bin/basalt"
	@case ":$$PATH:" in *":$(PREFIX)/bin:"*) ;; *) echo "Add $(PREFIX)/bin to your PATH to run it as 'basalt'." ;; esac

uninstall:
	packaging/install.sh --remove "$(DESTDIR)$(PREFIX)"

dist: build
	packaging/dist.sh

clean:
	rm -rf bin dist

prerequisites:
	@packaging/prerequisites.sh
