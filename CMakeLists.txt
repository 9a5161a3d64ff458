cmake_minimum_required(VERSION 3.25)
project(octavo VERSION 0.1.0 DESCRIPTION "Check, read, write and mend EPUB books" LANGUAGES CXX)

option(OCTAVO_TESTS "Build the tests and the examples" OFF)
option(OCTAVO_WERROR "Treat compiler warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Settings)
include(Dependencies)

add_subdirectory(src)
add_subdirectory(cli)

if(OCTAVO_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(examples)
endif()
