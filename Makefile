PREFIX ?= /usr/local
LINT_VERSION := v2.15.0
LINT := .tools/golangci-lint-$(LINT_VERSION)
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := .tools/apidiff-$(APIDIFF_VERSION)
# These import no GUI library, so they build anywhere without a C compiler.
PORTABLE := ./solver/... ./storage/... ./widgets/chart ./widgets/picture ./app/cli
# These run work in the background, or show it.
RACED := ./app ./app/internal/workbench ./app/internal/panel/... ./app/internal/document ./app/internal/study \
	./solver/internal/maoa
# These repeat one check over many random plans, which takes the race detector minutes and shows it nothing new.
EXHAUSTIVE := TinyPlans|BruteForce|NeverLoses|AWorkbookOpensAs

.PHONY: build run test lint api baseline bench install uninstall package test-package windows cross screenshots

build:
	@scripts/deps.sh build
	go build -o maoa .

run: build
	./maoa $(FILE)

# Tests that need the benchmark data take its folder from MAOA_DATA, and skip without it.
# The tag ci leaves out Fyne's OpenGL driver, which those tests do not use and which is slow to compile again.
test:
	@scripts/deps.sh build test
	MAOA_WINDOW_TESTS=$(if $(filter Linux,$(shell uname)),required) go test -timeout 15m ./...
	go test -tags purego ./solver/internal/...
	go test -race -run SeveralGoroutines ./solver
	MAOA_DATA= go test -race -tags ci -skip '$(EXHAUSTIVE)' $(RACED)

lint: $(LINT) api
	@scripts/deps.sh build
	go build ./...
	go vet ./...
	$(LINT) run

$(LINT):
	GOBIN=$(CURDIR)/.tools go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv .tools/golangci-lint $@

api: $(APIDIFF)
	@scripts/deps.sh build
	scripts/api.sh $(APIDIFF)

# Records this version as a release that later ones must keep to.
baseline: $(APIDIFF)
	@scripts/deps.sh build
	go test ./app/cli -run CommandsFlagsAndJSON -record
	go test ./app/cli -run ReleasedExamples -record
	scripts/api.sh $(APIDIFF) record

$(APIDIFF):
	GOBIN=$(CURDIR)/.tools go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv .tools/apidiff $@

bench:
	go test -p 1 -run '^$$' -bench . ./solver/... ./widgets/internal/view ./app ./app/internal/panel/resources

install: build
	scripts/install.sh "$(PREFIX)" "$(DESTDIR)"

uninstall:
	scripts/install.sh "$(PREFIX)" "$(DESTDIR)" remove

package: build
	@scripts/deps.sh package
	scripts/package.sh

test-package: package
	@scripts/deps.sh test
	scripts/test-package.sh

windows:
	@scripts/deps.sh windows
	scripts/package-windows.sh

cross:
	for target in darwin/arm64 darwin/amd64 linux/arm64 windows/amd64; do \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} go build $(PORTABLE) || exit; \
	done

screenshots: build
	@scripts/deps.sh test screenshots
	scripts/screenshots.sh
