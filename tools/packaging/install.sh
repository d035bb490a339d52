#!/bin/sh
# `make install` and `make uninstall`, which pass their variables in the environment.
# shellcheck disable=SC2154
set -eu

# A shell leaves the ~ of `prefix=~/x` alone, and the installed files must not hold relative paths.
absolute() {
    case $1 in
    \~ | \~/*) printf %s "$HOME${1#?}" ;;
    '' | /* | [A-Za-z]:*) printf %s "$1" ;;
    *) printf %s "$PWD/$1" ;;
    esac
}
stage=$(absolute "${DESTDIR-}") prefix=$(absolute "$prefix") libdir=$(absolute "$libdir")
includedir=$(absolute "$includedir") bindir=$(absolute "$bindir")
# Windows looks for a DLL where it looks for programs.
if [ "$IMPORT_LIB" ]; then shared_dir=$bindir; else shared_dir=$libdir; fi
lib=$stage$libdir include=$stage$includedir

if [ "$1" = uninstall ]; then
    for file in libtwelvefold.a $IMPORT_LIB $LINKS pkgconfig/twelvefold.pc; do rm -f "$lib/$file"; done
    rm -f "$stage$shared_dir/$SHARED" "$include/twelvefold.h" "$include/twelvefold.hpp" "$include/twelvefold_lite.hpp"
    rm -rf "$include/twelvefold" "$lib/cmake/twelvefold"
    exit
fi

# fill_in NAME FOLDER: copies tools/packaging/NAME.in there, with each @variable@ replaced by its value.
fill_in() {
    awk -F@ '{ for (i = 1; i <= NF; i++) printf "%s", i % 2 ? $i : ENVIRON[$i]; print "" }' "tools/packaging/$1.in" >"$2/$1"
    chmod 644 "$2/$1"
}

# A path as pkg-config reads it, and under ${prefix} where it can be.
for_pkg_config() {
    case $1 in "$prefix"/*) printf %s "\${prefix}${1#"$prefix"}" ;; *) printf %s "$1" ;; esac | sed 's/[ #]/\\&/g'
}
pc_prefix=${PC_PREFIX:-$(for_pkg_config "$prefix")} pc_libdir=$(for_pkg_config "$libdir")
pc_includedir=$(for_pkg_config "$includedir")
export pc_prefix pc_libdir pc_includedir shared_dir

install -d "$include/twelvefold" "$lib/pkgconfig" "$lib/cmake/twelvefold" "$stage$shared_dir"
install -m 644 include/twelvefold.h include/twelvefold.hpp include/twelvefold_lite.hpp "$include"
install -m 644 include/twelvefold/*.hpp "$include/twelvefold"
install -d "$include/twelvefold/lite"
install -m 644 include/twelvefold/lite/*.hpp "$include/twelvefold/lite"
for file in libtwelvefold.a $IMPORT_LIB; do install -m 644 "$LIB/$file" "$lib"; done
install -m 755 "$LIB/$SHARED" "$stage$shared_dir"
for link in $LINKS; do ln -sf "$SHARED" "$lib/$link"; done
fill_in twelvefold.pc "$lib/pkgconfig"
fill_in twelvefold-config.cmake "$lib/cmake/twelvefold"
fill_in twelvefold-config-version.cmake "$lib/cmake/twelvefold"
