#!/usr/bin/env bash
# Installing, the exported symbols, the archive, and the crate as others get it. The manual covers plain linking.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

prefix="$scratch/a prefix"
project install DESTDIR="$scratch/stage" PREFIX=/opt/twf
expect "prefix=/opt/twf" cat stage/opt/twf/lib/pkgconfig/twelvefold.pc
project uninstall DESTDIR="$scratch/stage" PREFIX=/opt/twf
[[ -z $(find stage ! -type d) ]] || fail "uninstall left $(find stage ! -type d)"
project install PREFIX="$prefix"
expect "[libtwelvefold.so.0]" readelf -d "$prefix/lib/libtwelvefold.so"

# finds PREFIX_PATH VERSION [CMAKE ARGUMENTS...]: whether CMake accepts the package, and what it names exists.
finds() {
    rm -rf finder && mkdir finder
    cat >finder/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.19)
project(finder NONE)
find_package(twelvefold $2 REQUIRED NO_DEFAULT_PATH PATHS "$1")
get_target_property(include twelvefold::static INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(library twelvefold::twelvefold IMPORTED_LOCATION)
file(SIZE "\${include}/twelvefold.h" size)
file(SIZE "\${library}" size)
END
    cmake -S finder -B finder/build "${@:3}" >/dev/null 2>&1
}
for wanted in "" 0.1 "$version EXACT" "0.1...$version" "0.1...<99"; do
    finds "$prefix" "$wanted" -DCMAKE_SIZEOF_VOID_P=8 || fail "find_package refused '$wanted'"
done
for wanted in 99 "0.1 EXACT" 0.0.1...0.1 "0.1...<$version" 98...99; do
    ! finds "$prefix" "$wanted" || fail "find_package accepted '$wanted'"
done
! finds "$prefix" "" -DCMAKE_SIZEOF_VOID_P=4 || fail "a 32-bit build accepted the package"

# The GNU variables, inside the prefix and outside it.
folders=(prefix="$scratch/r&d" libdir="$scratch/r&d/lib/x86_64" includedir="$scratch/headers")
project install "${folders[@]}"
expect "libdir=\${prefix}/lib/x86_64" cat "r&d/lib/x86_64/pkgconfig/twelvefold.pc"
expect "-I$scratch/headers" env PKG_CONFIG_PATH="r&d/lib/x86_64/pkgconfig" pkg-config --cflags twelvefold
finds "$scratch/r&d/lib/x86_64/cmake" "" || fail "CMake under the GNU variables"
project uninstall "${folders[@]}"
[[ -z $(find "r&d" headers ! -type d) ]] || fail "uninstall under the GNU variables"

# As under sudo, with no cargo, and with a ~ that the shell has left alone. A stale library is not installed.
without_cargo() { env HOME="$scratch/home" make --silent -C "$root" CARGO=absent "$@"; }
without_cargo install "PREFIX=~/.local"
expect "prefix=$scratch/home/.local" cat home/.local/lib/pkgconfig/twelvefold.pc
mkdir -p stale/lib
touch -t 200001010000 stale/lib/from-cargo.a
! without_cargo install BUILD="$scratch/stale" "PREFIX=~/stale" 2>/dev/null || fail "a stale library was installed"

# With a target, cargo puts the library elsewhere, and the one in the usual place is stale.
mkdir -p targeted/release
echo stale >targeted/release/libtwelvefold.a
CARGO_TERM_QUIET=true CARGO_BUILD_TARGET=$(rustc --print host-tuple) \
    unoptimised expect 19628064 project run install BUILD="$scratch/targeted" PREFIX="$scratch/targeted/prefix"
cmp targeted/lib/from-cargo.a targeted/*/release/libtwelvefold.a

# Both libraries export the functions of the header and nothing else.
(cd "$root" && sh tools/packaging/functions.sh) | sort >declared
names() { awk 'NF == 3 { print $3 }' | sort; }
nm -D --defined-only "$prefix/lib/libtwelvefold.so" | names | diff declared -
nm -g --defined-only "$prefix/lib/libtwelvefold.a" | names | diff declared -
c_tests env gcc -I"$prefix/include" -L"$prefix/lib" -ltwelvefold -Wl,-rpath,"$prefix/lib"

# Beside another Rust static library that allocates and unwinds, in either order.
cat >other.rs <<'END'
#[unsafe(no_mangle)]
extern "C" fn other() -> u32 {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(vec![7_u32]))).map_or(7, |()| 0)
}
END
cat >both.c <<'END'
#include <twelvefold.h>
unsigned other(void);
int main(void) {
    twf_ctx *ctx;
    uint32_t bell;
    return twf_ctx_new(&ctx, 1000) || twf_bell(ctx, &bell, other()) || bell != 877;
}
END
rustc --edition 2024 --crate-type staticlib other.rs
ours=$prefix/lib/libtwelvefold.a
gcc -I"$prefix/include" both.c "$ours" libother.a -lpthread -ldl -lm -o first
gcc -I"$prefix/include" both.c libother.a "$ours" -lpthread -ldl -lm -o second
./first
./second

# The archive works where it is unpacked, with no Rust on the path.
project dist
mkdir unpacked
tar -C unpacked --strip-components 1 -xzf "$build"/dist/twelvefold-"$version"-*-linux.tar.gz
read -ra flags < <(PKG_CONFIG_PATH=unpacked/lib/pkgconfig pkg-config --static --cflags --libs twelvefold)
PATH=/usr/bin:/bin gcc -static "$root/examples/twelvefold.c" "${flags[@]}" -o from_archive
expect 19628064 ./from_archive
[[ -s unpacked/include/twelvefold_single.h ]] || fail "the archive lacks the single header"

# The crate, from cargo package's output without its default features, and from git.
(cd "$root" && cargo package --quiet --no-verify --allow-dirty --package twelvefold --target-dir "$scratch/package")
mkdir packaged
tar -C packaged --strip-components 1 -xzf package/package/twelvefold-*.crate
(cd packaged && unoptimised cargo check --quiet --benches --target-dir "$scratch/package")
for source in "path = \"../packaged\", default-features = false" "git = \"file://$root\""; do
    mkdir -p user/src
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\ntwelvefold = { %s }\n' "$source" >user/Cargo.toml
    cp "$root/examples/safe_api.rs" user/src/main.rs
    expect "[0, 1, 63, 301, 350, 140, 21, 1]" cargo run --quiet --manifest-path user/Cargo.toml
done

# A 32-bit archive is isolated as a 32-bit one, whatever the linker's default is.
sed 's/.*/void &(void) {}/' declared >stand-ins.c
gcc -m32 -c stand-ins.c
CC="gcc -m32" LD=ld OBJCOPY=objcopy AR=ar sh "$root/tools/packaging/isolate.sh" stand-ins.o "$scratch/isolated.a"
expect elf32-i386 objdump -f isolated.a
echo "ok: installing and packaging"
