#!/usr/bin/env bash
# macOS on ARM, linked by the Python package ziglang. Nothing is run, so nothing is optimised.
# shellcheck source=tools/checks/cross.sh
source "$(dirname "$0")/cross.sh"

mkdir -p "$build/cross"
for compiler in cc c++; do
    # The build script names the target as Apple does, and zig knows only its own name for it.
    cat >"$build/cross/zig-$compiler" <<END
#!/usr/bin/env bash
[[ \$1 != --version ]] || cd "$scratch" # That leaves a file behind.
exec python3 -m ziglang $compiler -target aarch64-macos "\${@/#--target=*/-O0}"
END
    chmod +x "$build/cross/zig-$compiler"
done
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off
cross_install aarch64-apple-darwin "$build"/cross/zig-{cc,c++}
[[ -s $prefix/lib/libtwelvefold.dylib ]] || fail "no dynamic library was installed"
cross_tests true
