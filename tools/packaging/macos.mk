# The libraries on macOS, where libSystem has all that they need.
CARGO_COMMAND := rustc --crate-type staticlib
SYSTEM_LIBS :=
SHARED := libtwelvefold.0.dylib
LINKS := libtwelvefold.dylib

$(LIB)/libtwelvefold.a: $(RUST_LIB)
	cp $< $@

$(LIB)/$(SHARED): $(LIB)/libtwelvefold.a
	printf '_%s\n' $(FUNCTIONS) > $(LIB)/exports.txt
	$(CC) -dynamiclib -Wl,-install_name,@rpath/$(SHARED) -Wl,-dead_strip -Wl,-exported_symbols_list,$(LIB)/exports.txt \
		$$(sed 's/^/-Wl,-u,/' $(LIB)/exports.txt) $(LDFLAGS) $< -o $@
