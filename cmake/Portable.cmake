# Loading shared libraries takes longer than checking a small book, so `octavo` gets their code linked
# in. What is installed and packaged is `octavo_installed`, which takes the system's updates to them.

foreach(name IN ITEMS expat deflate z utf8proc md)
  find_library(OCTAVO_ARCHIVE_${name} lib${name}.a)
  if(OCTAVO_ARCHIVE_${name})
    target_link_options(octavo PRIVATE "LINKER:--whole-archive,${OCTAVO_ARCHIVE_${name}},--no-whole-archive")
  endif()
endforeach()
target_sources(octavo PRIVATE fmt_functions.cpp)
target_link_options(octavo PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)

add_executable(octavo_installed)
target_link_libraries(octavo_installed PRIVATE octavo_commands)
set_target_properties(octavo_installed PROPERTIES
  OUTPUT_NAME octavo RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
