# For FetchContent and add_subdirectory: builds the static library with make and cargo, as twelvefold::twelvefold.
cmake_minimum_required(VERSION 3.18)
project(twelvefold LANGUAGES C)

find_program(TWELVEFOLD_MAKE NAMES gmake make REQUIRED)
find_program(TWELVEFOLD_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)

# make cannot take a path with a space in it, as the way from the sources to the build folder seldom has.
file(RELATIVE_PATH build "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}/cargo")
set(archive "${CMAKE_CURRENT_BINARY_DIR}/cargo/lib/libtwelvefold.a")
add_custom_target(twelvefold_build
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS
          "${TWELVEFOLD_MAKE}" "${build}/lib/libtwelvefold.a" "BUILD=${build}" "CARGO=${TWELVEFOLD_CARGO}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${archive}"
  VERBATIM)

add_library(twelvefold INTERFACE)
add_dependencies(twelvefold twelvefold_build)
target_include_directories(twelvefold INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
target_link_libraries(twelvefold INTERFACE "${archive}" pthread dl m)
add_library(twelvefold::twelvefold ALIAS twelvefold)
add_library(twelvefold::static ALIAS twelvefold)
