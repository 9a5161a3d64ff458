# A thin front on the CMake presets, which also installs what they need.

BOOK ?= examples/book
CMAKE_FLAGS ?=

.PHONY: run build test lint clean

run: build
	build/octavo check "$(BOOK)"

build:
	scripts/install-dependencies build
	cmake --preset release $(CMAKE_FLAGS)
	cmake --build --preset release

test: web/node_modules/.package-lock.json
	scripts/install-dependencies build test
	cmake --preset test $(CMAKE_FLAGS)
	cmake --build --preset test
	ctest --preset test

lint: web/node_modules/.package-lock.json
	scripts/install-dependencies build test lint
	scripts/lint

web/node_modules/.package-lock.json: web/package-lock.json
	scripts/install-dependencies build
	npm ci --prefix web --ignore-scripts --no-audit --no-fund --loglevel=error

clean:
	rm -rf build build-* web/node_modules
