# The libraries on Linux. No release breaks a binary that was linked to an earlier one, so the soname stays.
CARGO_COMMAND := build
SYSTEM_LIBS := -lpthread -ldl -lm
SHARED := libtwelvefold.so.$(VERSION)
LINKS := libtwelvefold.so.0 libtwelvefold.so

ifeq ($(origin LD),default)
LD := $(shell $(CC) -print-prog-name=ld)
endif
OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy)

$(LIB)/libtwelvefold.a: $(RUST_LIB) tools/packaging/isolate.sh
	CC="$(CC) $(CFLAGS) $(LDFLAGS)" LD="$(LD)" OBJCOPY="$(OBJCOPY)" AR="$(AR)" sh tools/packaging/isolate.sh $< $@

$(LIB)/$(SHARED): $(LIB)/libtwelvefold.a
	$(CC) $(CFLAGS) -shared -Wl,-soname,$(firstword $(LINKS)) -Wl,-z,defs -Wl,--as-needed $(LDFLAGS) \
		-Wl,--whole-archive $< -Wl,--no-whole-archive $(SYSTEM_LIBS) -o $@
