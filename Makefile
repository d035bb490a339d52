# `make run` and `make test` need only Rust, a C and C++ compiler and make. docs/development.md lists the rest.

CARGO ?= cargo
OBJCOPY ?= objcopy
PREFIX ?= /usr/local
BUILD ?= target

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# No release breaks a binary that was linked to an earlier one, so this number stays.
SONAME := libtwelvefold.so.0
SYSTEM_LIBS := -lpthread -ldl -lm
WARNINGS := -Wall -Wextra -Werror

export CARGO_TARGET_DIR := $(abspath $(BUILD))
LIB := $(BUILD)/lib
DIST := $(BUILD)/dist
RUST_LIB := $(BUILD)/release/libtwelvefold.a

.PHONY: run test lib header install uninstall dist single-header bundle wheel bench bench-floor compare lint-compare clean FORCE
.DELETE_ON_ERROR:

run: $(BUILD)/twelvefold
	@$< $(ARGS)

test:
	$(CARGO) test --workspace

header:
	TWF_REFRESH_HEADER=1 $(CARGO) test --test derived -- --skip every_function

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

# Cargo knows what is stale.
$(RUST_LIB): FORCE
	$(CARGO) build --release --lib

$(BUILD)/twelvefold: examples/twelvefold.c include/twelvefold.h $(RUST_LIB)
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude $< $(RUST_LIB) $(SYSTEM_LIBS) -o $@

# ---- Libraries

lib: $(LIB)/libtwelvefold.a $(LIB)/libtwelvefold.so

# One object in which only twf_* is global, so that Rust's runtime cannot clash with another library's copy.
$(LIB)/twelvefold.o: $(RUST_LIB) include/twelvefold.h
	mkdir -p $(LIB)
	$(LD) -r --gc-sections --force-group-allocation -o $@ \
		$$(sed -n 's/^[a-z].*[ *]\(twf_[a-z0-9_]*\)(.*/-u \1/p' include/twelvefold.h) $<
	$(OBJCOPY) --strip-debug --remove-section='.llvm*' --wildcard --keep-global-symbol='twf_*' $@
	$(OBJCOPY) --strip-unneeded $@

$(LIB)/libtwelvefold.a: $(LIB)/twelvefold.o
	rm -f $@
	$(AR) rcs $@ $<

$(LIB)/libtwelvefold.so: $(LIB)/twelvefold.o
	$(CC) -shared -Wl,-soname,$(SONAME) -Wl,-z,defs -Wl,--as-needed $(LDFLAGS) $< $(SYSTEM_LIBS) -o $@.$(VERSION)
	ln -sf libtwelvefold.so.$(VERSION) $(LIB)/$(SONAME)
	ln -sf $(SONAME) $@

# ---- Installing

ROOT = $(DESTDIR)$(PREFIX)
PC_PREFIX = $(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)
FILL_IN = sed -e 's|@PREFIX@|$(PC_PREFIX)|' -e '/^prefix=/s/ /\\ /g' -e 's|@VERSION@|$(VERSION)|' \
	-e 's|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|'
SHARED := libtwelvefold.so libtwelvefold.so.$(VERSION) $(SONAME)

install: lib
	install -d "$(ROOT)/include/twelvefold" "$(ROOT)/lib/pkgconfig" "$(ROOT)/lib/cmake/twelvefold"
	install -m 644 include/twelvefold.h include/twelvefold.hpp "$(ROOT)/include"
	install -m 644 include/twelvefold/*.hpp "$(ROOT)/include/twelvefold"
	install -m 644 $(LIB)/libtwelvefold.a "$(ROOT)/lib"
	install -m 755 $(LIB)/libtwelvefold.so.$(VERSION) "$(ROOT)/lib"
	ln -sf libtwelvefold.so.$(VERSION) "$(ROOT)/lib/$(SONAME)"
	ln -sf $(SONAME) "$(ROOT)/lib/libtwelvefold.so"
	$(FILL_IN) packaging/twelvefold.pc.in > "$(ROOT)/lib/pkgconfig/twelvefold.pc"
	for file in twelvefold-config.cmake twelvefold-config-version.cmake; do \
		$(FILL_IN) packaging/$$file.in > "$(ROOT)/lib/cmake/twelvefold/$$file" || exit; done

uninstall:
	for file in include/twelvefold.h include/twelvefold.hpp lib/libtwelvefold.a $(SHARED:%=lib/%) \
		lib/pkgconfig/twelvefold.pc; do rm -f "$(ROOT)/$$file"; done
	rm -rf "$(ROOT)/include/twelvefold" "$(ROOT)/lib/cmake/twelvefold"

ARCHIVE := twelvefold-$(VERSION)-$(shell uname -m)-linux

# An installed tree that works wherever it is unpacked. On x86-64 it also holds the single header.
dist: $(if $(filter x86_64,$(shell uname -m)),single-header)
	rm -rf $(DIST)/$(ARCHIVE)
	$(MAKE) install DESTDIR= PREFIX=$(DIST)/$(ARCHIVE) PC_PREFIX='$$$${pcfiledir}/../..'
	$(if $^,cp $(DIST)/twelvefold_single.h $(DIST)/$(ARCHIVE)/include)
	cp -R LICENSE README.md docs $(DIST)/$(ARCHIVE)
	tar -C $(DIST) -czf $(DIST)/$(ARCHIVE).tar.gz $(ARCHIVE)

# ---- One file

# It reads WITHOUT, LIMIT, MODULUS, and the compiler's variables from its environment.
EMBED = CARGO="$(CARGO)" $(CARGO) run --quiet --package twelvefold-embed --

single-header:
	mkdir -p $(DIST)
	$(EMBED) header $(BUILD)/embed $(DIST)/twelvefold_single.h

bundle:
	$(if $(and $(SRC),$(OUT)),,$(error usage: make bundle SRC=solution.cpp OUT=submit.cpp [LIMIT=bytes] [MODULUS=m]))
	@$(EMBED) bundle $(BUILD)/embed "$(OUT)" "$(SRC)"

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

RACE = checks/install-packages.sh autoconf automake libtool libgmp-dev libmpfr-dev && \
	CFLAGS="-O3 -march=haswell" $(CARGO) $(1) --release --manifest-path compare/Cargo.toml --target-dir $(BUILD)/compare

# `make compare PEER=COMMIT` races that commit of ours instead.
PAST = $(BUILD)/past/$(PEER)

compare: $(RUST_LIB)
	$(if $(PEER),mkdir -p $(PAST) && git archive $(PEER) | tar -xC $(PAST) && \
		$(CARGO) build --release --lib --manifest-path $(PAST)/Cargo.toml --target-dir $(PAST)/target)
	export TWF_OURS=$(RUST_LIB:.a=.so) TWF_PAST=$(PAST)/target/release/libtwelvefold.so BACKEND=$(BACKEND) && \
		$(call RACE,run) -- $(or $(ARGS),$(if $(PEER),past,all docs/time-per-term.svg))

lint-compare:
	$(call RACE,clippy) -- -D warnings

# ---- Checks that need more tools, or more time. Each is the script of its name in checks/.

CHECKS := lint test-sanitizers test-valgrind test-qemu test-install test-single-header test-bundles test-manual test-python bench-bundles bench-python
.PHONY: $(CHECKS) test-slow

$(CHECKS):
	checks/$@.sh

test-slow:
	$(CARGO) test --test full_length -- --ignored --test-threads 1
