cmake_minimum_required(VERSION 3.25)
project(octavo VERSION 0.1.0 DESCRIPTION "Check, read, write and mend EPUB books" LANGUAGES CXX)

option(OCTAVO_COMMAND "Build the command, and the libraries for serving and signing" ${PROJECT_IS_TOP_LEVEL})
option(OCTAVO_EPUBCHECK_LINK "Install a link named epubcheck" OFF)
option(OCTAVO_TESTS "Build the tests and the examples" OFF)
option(OCTAVO_WERROR "Treat compiler warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(Settings)
include(Dependencies)

add_subdirectory(src)

if(OCTAVO_COMMAND)
  add_subdirectory(cli)
  add_subdirectory(packaging)
  add_subdirectory(python)
endif()

if(OCTAVO_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(examples)
endif()
