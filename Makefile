# `make run` and `make test` need only Rust, a C and C++ compiler and make. CONTRIBUTING.md lists the rest.

CARGO ?= cargo
BUILD ?= target

PREFIX ?= /usr/local
prefix = $(PREFIX)
exec_prefix = $(prefix)
bindir = $(exec_prefix)/bin
libdir = $(exec_prefix)/lib
includedir = $(prefix)/include

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
FUNCTIONS = $(shell sh tools/packaging/functions.sh)
WARNINGS := -Wall -Wextra -Werror

# The C compiler says which system the libraries are for.
MACHINE := $(shell $(CC) -dumpmachine)
SYSTEM := $(if $(findstring -apple,$(MACHINE))$(findstring -macos,$(MACHINE)),macos,linux)
SYSTEM := $(if $(findstring -mingw,$(MACHINE))$(findstring -windows,$(MACHINE)),windows,$(SYSTEM))

export CARGO_TARGET_DIR := $(abspath $(BUILD))
LIB := $(BUILD)/lib
DIST := $(BUILD)/dist
RUST_LIB := $(LIB)/from-cargo.a

.PHONY: run test lib header freeze install uninstall dist single-header bundle prepare-bundles wheel bench bench-floor compare lint-compare clean FORCE
.DELETE_ON_ERROR:

run: $(RUST_LIB)
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude examples/twelvefold.c $< $(SYSTEM_LIBS) -o $(BUILD)/twelvefold
	@$(BUILD)/twelvefold $(ARGS)

TEST := $(CARGO) test --workspace --features num-bigint $(if $(filter windows,$(SYSTEM)),--exclude twelvefold-embed)

test:
	$(TEST)

header:
	$(CARGO) run --quiet --package twelvefold-generate

# Adds the header's declarations to include/released.txt, after which they may never change.
freeze:
	$(CARGO) run --quiet --package twelvefold-generate -- freeze

bench-floor:
	$(CARGO) bench --bench floor

CPP_BENCHES := $(patsubst benches/%.cpp,bench-%,$(wildcard benches/*.cpp))

bench: bench-floor $(CPP_BENCHES)
	$(CARGO) bench --bench library -- $(ARGS)

# Each C++ program in benches/ races the library against code that a user would write.
$(CPP_BENCHES): bench-%: benches/%.cpp $(RUST_LIB)
	$(CXX) -std=c++17 -O2 $(WARNINGS) -Iinclude $< $(RUST_LIB) $(SYSTEM_LIBS) -o $(BUILD)/$@
	$(BUILD)/$@

clean:
	$(CARGO) clean

# ---- Libraries

# Cargo knows what is stale, and where it puts the library, which depends on its configuration. Where it cannot be run,
# as often under sudo, a library that is newer than its sources will do.
SOURCES := src build.rs Cargo.toml Cargo.lock

$(RUST_LIB): $(shell $(CARGO) --version >/dev/null 2>&1 && echo FORCE || find $(SOURCES) -type f)
	@mkdir -p $(LIB)
	@report=$$($(CARGO) $(CARGO_COMMAND) --release --lib --message-format=json-render-diagnostics) || exit; \
		built=$$(printf '%s\n' "$$report" | sed -n 's/.*"\([^"]*libtwelvefold\.a\)".*/\1/p'); \
		if [ -z "$$built" ]; then echo "cargo built no libtwelvefold.a: for MSVC, use CMake" >&2; exit 1; fi; \
		cmp -s "$$built" $@ && [ -z "$$(find $(SOURCES) -type f -newer $@)" ] || cp "$$built" $@

include tools/packaging/$(SYSTEM).mk

lib: $(LIB)/libtwelvefold.a $(LIB)/$(SHARED) $(LINKS:%=$(LIB)/%)

$(LINKS:%=$(LIB)/%): $(LIB)/$(SHARED)
	ln -sf $(SHARED) $@

# ---- Installing

POINTER_SIZE = $(shell echo __SIZEOF_POINTER__ | $(CC) -E -P -)
INSTALL_VARIABLES := prefix bindir libdir includedir LIB SHARED LINKS IMPORT_LIB SYSTEM_LIBS VERSION POINTER_SIZE

install: lib
install uninstall:
	@$(foreach name,$(INSTALL_VARIABLES),$(name)='$(subst ','\'',$($(name)))') sh tools/packaging/install.sh $@

ARCHIVE := twelvefold-$(VERSION)-$(firstword $(subst -, ,$(MACHINE)))-$(SYSTEM)

# An installed tree that works wherever it is unpacked. On x86-64 Linux it also holds the single header.
dist: $(if $(filter %-x86_64-linux,$(ARCHIVE)),single-header)
	rm -rf $(DIST)/$(ARCHIVE)
	$(MAKE) install DESTDIR= prefix=$(DIST)/$(ARCHIVE) PC_PREFIX='$$$${pcfiledir}/../..'
	$(if $^,cp $(DIST)/twelvefold_single.h $(DIST)/$(ARCHIVE)/include)
	cp -R LICENSE README.md docs $(DIST)/$(ARCHIVE)
	tar -C $(DIST) -czf $(DIST)/$(ARCHIVE).tar.gz $(ARCHIVE)

# ---- One file

# It reads WITHOUT, LIMIT, MODULUS, JUDGE_HAS and the compiler's variables from its environment.
EMBED = CARGO="$(CARGO)" $(CARGO) run --quiet --package twelvefold-embed --

single-header:
	mkdir -p $(DIST)
	$(EMBED) header $(BUILD)/embed $(DIST)/twelvefold_single.h

bundle:
	$(if $(and $(SRC),$(OUT)),,$(error usage: make bundle SRC=solution.cpp OUT=submit.cpp [LIMIT=bytes] [MODULUS=m]))
	@$(EMBED) bundle $(BUILD)/embed "$(OUT)" "$(SRC)"

prepare-bundles:
	@$(EMBED) prepare $(BUILD)/embed

# ---- Python. The wheel and the source distribution go to $(DIST).

PYTHON ?= python3
MATURIN := $(BUILD)/maturin/bin/maturin

$(MATURIN):
	$(PYTHON) -m venv $(BUILD)/maturin
	$(BUILD)/maturin/bin/pip install --quiet 'maturin>=1.9,<2'

wheel: $(MATURIN)
	CARGO_TARGET_DIR=$(CARGO_TARGET_DIR)/python $(MATURIN) build --release --out $(DIST)
	$(MATURIN) sdist --out $(DIST)

# ---- The race. FLINT builds its fast transform only with these flags.

RACE = tools/checks/install-packages.sh autoconf automake libtool libgmp-dev libmpfr-dev && \
	CFLAGS="-O3 -march=haswell" $(CARGO) $(1) --release --manifest-path benches/compare/Cargo.toml --target-dir $(BUILD)/compare

# `make compare PEER=COMMIT` races that commit of ours instead.
PAST = $(BUILD)/past/$(PEER)

compare: lib
	$(if $(PEER),mkdir -p $(PAST) && git archive $(PEER) | tar -xC $(PAST) && \
		$(CARGO) build --release --lib --manifest-path $(PAST)/Cargo.toml --target-dir $(PAST)/target)
	export TWF_OURS=$(LIB)/$(SHARED) TWF_PAST=$(PAST)/target/release/libtwelvefold.so BACKEND=$(BACKEND) && \
		$(call RACE,run) -- $(or $(ARGS),$(if $(PEER),past,all docs/time-per-term.svg))

lint-compare:
	$(call RACE,clippy) -- -D warnings

# The core of the source edition. This needs Python.
.PHONY: lite
lite:
	python3 tools/submit.py --core >include/twelvefold_lite.hpp

# ---- Checks that need more tools, or more time. Each is the script of its name in tools/checks/.

CHECKS := fuzz coverage $(basename $(notdir $(wildcard $(addprefix tools/checks/,lint*.sh test-*.sh bench-*.sh))))
.PHONY: $(CHECKS) test-slow

$(CHECKS):
	tools/checks/$@.sh

test-slow:
	$(TEST) --test full_length -- --ignored --test-threads 1
