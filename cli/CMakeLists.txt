find_package(CLI11 2.1 REQUIRED)

add_library(octavo_cli_support STATIC)
octavo_add_folders(octavo_cli_support support)
target_include_directories(octavo_cli_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(octavo_cli_support PUBLIC octavo_static fmt::fmt PRIVATE CLI11::CLI11)

add_library(octavo_commands OBJECT main.cpp)
octavo_add_folders(octavo_commands commands)
target_link_libraries(octavo_commands PUBLIC octavo_cli_support)

add_executable(octavo)
target_link_libraries(octavo PRIVATE octavo_commands)
if(OCTAVO_PORTABLE)
  include(Portable)
endif()

# `octavo` hands the commands that need heavy libraries over to this program.
add_executable(octavo-companion)
octavo_add_folders(octavo-companion companion)
target_link_libraries(octavo-companion PRIVATE octavo_cli_support octavo_crypto octavo_serve)
