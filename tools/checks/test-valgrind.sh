#!/usr/bin/env bash
# The C tests under valgrind, which also sees into the library. Any block left at exit is an error.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
c_tests "valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=all" gcc "${static[@]}"
