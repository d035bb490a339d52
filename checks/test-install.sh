#!/usr/bin/env bash
# Installing, the exported symbols, the archive, and the crate as others get it. The manual covers plain linking.
# shellcheck source=checks/common.sh
source "$(dirname "$0")/common.sh"

prefix="$scratch/a prefix"
project install DESTDIR="$scratch/stage" PREFIX=/opt/twf
expect "prefix=/opt/twf" cat stage/opt/twf/lib/pkgconfig/twelvefold.pc
project uninstall DESTDIR="$scratch/stage" PREFIX=/opt/twf
[[ -z $(find stage ! -type d) ]] || fail "uninstall left $(find stage ! -type d)"
project install PREFIX="$prefix"
expect "[libtwelvefold.so.0]" readelf -d "$prefix/lib/libtwelvefold.so"

# Both libraries export the released functions and nothing else.
sed -n 's/.*[ *]\(twf_[a-z0-9_]*\)(.*/\1/p' "$root/include/released.txt" | sort >released
names() { awk 'NF == 3 { print $3 }' | sort; }
nm -D --defined-only "$prefix/lib/libtwelvefold.so" | names | diff released -
nm -g --defined-only "$prefix/lib/libtwelvefold.a" | names | diff released -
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
tar -C unpacked --strip-components 1 -xzf "$build"/dist/twelvefold-*-linux.tar.gz
read -ra flags < <(PKG_CONFIG_PATH=unpacked/lib/pkgconfig pkg-config --static --cflags --libs twelvefold)
PATH=/usr/bin:/bin gcc -static "$root/examples/twelvefold.c" "${flags[@]}" -o from_archive
expect 19628064 ./from_archive
[[ -s unpacked/include/twelvefold_single.h ]] || fail "the archive lacks the single header"

# The crate, from cargo package's output and from git.
(cd "$root" && cargo package --quiet --allow-dirty --no-verify --package twelvefold --target-dir "$scratch/package")
mkdir packaged
tar -C packaged --strip-components 1 -xzf package/package/twelvefold-*.crate
for source in "path = \"../packaged\"" "git = \"file://$root\""; do
    mkdir -p user/src
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\ntwelvefold = { %s }\n' "$source" >user/Cargo.toml
    cp "$root/examples/safe_api.rs" user/src/main.rs
    expect "[0, 1, 63, 301, 350, 140, 21, 1]" cargo run --quiet --manifest-path user/Cargo.toml
done
echo "ok: installing and packaging"
