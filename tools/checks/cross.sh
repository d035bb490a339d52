# shellcheck shell=bash
# Sourced by the checks that build for another platform.
# shellcheck source=tools/checks/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Debian's compiler comes with the standard library's source. It is unpacked, since installing it would hide the usual one.
use_debians_rust() {
    local unpacked=$build/debian-rust libraries
    if [[ ! -d $unpacked ]]; then
        libraries=$(apt-cache depends libstd-rust-web-dev | awk '/Depends: libstd/ { print $2 }')
        libraries+=" $(apt-cache depends "$libraries" | awk '/Depends: libllvm/ { print $2 }')"
        # shellcheck disable=SC2086
        apt-get download -qq rustc-web rust-web-src libstd-rust-web-dev $libraries 2>apt.log || fail "$(cat apt.log)"
        for package in ./*.deb; do dpkg -x "$package" debian-rust; done
        mkdir -p "$build"
        mv debian-rust "$unpacked"
    fi
    export RUSTC=$unpacked/usr/bin/rustc LD_LIBRARY_PATH=$unpacked/usr/lib/x86_64-linux-gnu:$unpacked/usr/lib
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind

    # The standard library does none of the work, so it is not optimised. Every build for a target then shares it.
    mkdir quick
    cat >quick/cargo <<END
#!/usr/bin/env bash
exec "$(command -v cargo)" --config 'profile.release.package."*".opt-level=0' "\$@"
END
    chmod +x quick/cargo
    PATH=$scratch/quick:$PATH
}

# cross_install TARGET CC CXX: installs the libraries for that Rust target in $prefix, and keeps building for it.
cross_install() {
    if [[ ! -d $(rustc --print target-libdir --target "$1") ]]; then
        if apt-cache show rustc-web >/dev/null 2>&1; then use_debians_rust; else rustup target add "$1"; fi
    fi
    export CARGO_BUILD_TARGET=$1 CC=$2 CXX=$3
    prefix=$scratch/prefix
    project install BUILD=target/cross prefix="$prefix"
}

# cross_tests RUNNER: the C and C++ tests, against both installed libraries.
cross_tests() {
    local shared static name
    export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
    read -ra shared < <(pkg-config --cflags --libs twelvefold)
    read -ra static < <(pkg-config --static --cflags --libs twelvefold)
    c_tests "$1" "$CC" "${shared[@]}" -Wl,-rpath,"$prefix/lib"
    c_tests "$1" "$CC" "${static[@]/#-ltwelvefold/$prefix/lib/libtwelvefold.a}"
    for name in layer scalars contest template products streams; do
        "$CXX" -std=c++17 "${warnings[@]}" "$root/tests/programs/cpp_$name.cpp" "${shared[@]}" -pthread \
            -Wl,-rpath,"$prefix/lib" -o cpp_test.exe
        $1 ./cpp_test.exe || fail "cpp_$name.cpp under '$1'"
    done
    echo "ok: the C++ tests under '$1', built by $CXX"
}
