#!/usr/bin/env bash
# The tests of threads under ThreadSanitizer, which stable Rust has behind RUSTC_BOOTSTRAP.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cd "$root"
# The standard library is not rebuilt. That is sound here, since the library's threads and locks do not come from it.
export RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zsanitizer=thread -Cunsafe-allow-abi-mismatch=sanitizer"
export CARGO_PROFILE_DEV_OPT_LEVEL=1 TSAN_OPTIONS=halt_on_error=1
cargo test --target "$(rustc --print host-tuple)" --target-dir "$build/races" --test threads
