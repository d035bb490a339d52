# For FetchContent and add_subdirectory: builds the static library with cargo, as twelvefold::twelvefold.
cmake_minimum_required(VERSION 3.18)
project(twelvefold LANGUAGES C)

find_program(TWELVEFOLD_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(TWELVEFOLD_RUST_TARGET "" CACHE STRING "Rust's name for the target, if not the one that follows from the C compiler")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES "Clang")
  set(target_flag "--target=${CMAKE_C_COMPILER_TARGET}")
endif()
set(target "${TWELVEFOLD_RUST_TARGET}")
if(NOT target)
  include(tools/packaging/rust-target.cmake)
endif()

set(cargo_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
set(built "${cargo_dir}/${target}/release/libtwelvefold.a")
if(MSVC)
  set(built "${cargo_dir}/${target}/release/twelvefold.lib")
endif()
set(archive "${built}")

if(WIN32)
  set(system_libs ws2_32 userenv ntdll dbghelp)
elseif(NOT APPLE)
  set(system_libs pthread ${CMAKE_DL_LIBS} m)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(archive "${cargo_dir}/libtwelvefold.a")
  # Beside clang, CMake would choose LLVM's tools.
  foreach(tool ld objcopy)
    execute_process(COMMAND "${CMAKE_C_COMPILER}" ${target_flag} -print-prog-name=${tool}
      OUTPUT_VARIABLE ${tool} OUTPUT_STRIP_TRAILING_WHITESPACE)
  endforeach()
  set(isolate COMMAND "${CMAKE_COMMAND}" -E env "LD=${ld}" "OBJCOPY=${objcopy}" "AR=${CMAKE_AR}"
    sh tools/packaging/isolate.sh "${built}" "${archive}")
endif()

add_custom_target(twelvefold_build
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${TWELVEFOLD_CARGO}" rustc --release --lib
          --crate-type staticlib --target "${target}" --target-dir "${cargo_dir}"
  ${isolate}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${archive}"
  VERBATIM)

add_library(twelvefold INTERFACE)
add_dependencies(twelvefold twelvefold_build)
target_include_directories(twelvefold INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
target_link_libraries(twelvefold INTERFACE "${archive}" ${system_libs})
add_library(twelvefold::twelvefold ALIAS twelvefold)
add_library(twelvefold::static ALIAS twelvefold)
