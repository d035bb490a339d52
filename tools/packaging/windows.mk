# The libraries on Windows, with MinGW and Rust's GNU target. For MSVC there is CMake.
# Built alone, the archive is optimised as a whole, and stops importing what only the rest of Rust's runtime needs.
CARGO_COMMAND := rustc --crate-type staticlib
SYSTEM_LIBS := -lws2_32 -luserenv -lntdll
SHARED := twelvefold.dll
IMPORT_LIB := libtwelvefold.dll.a

$(LIB)/libtwelvefold.a: $(RUST_LIB)
	cp $< $@

$(LIB)/$(SHARED): $(LIB)/libtwelvefold.a
	printf '%s\n' EXPORTS $(FUNCTIONS) > $(LIB)/exports.def
	$(CC) -shared -static-libgcc -Wl,--gc-sections -Wl,--out-implib,$(LIB)/$(IMPORT_LIB) $(LDFLAGS) $(LIB)/exports.def $< \
		$(SYSTEM_LIBS) -o $@
