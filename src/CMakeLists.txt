set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
file(GLOB catalogue CONFIGURE_DEPENDS check/catalogue/*.hpp)
add_custom_command(
  OUTPUT "${generated}/rule_index.hpp"
  COMMAND "${CMAKE_COMMAND}" "-DCATALOGUE=${CMAKE_CURRENT_SOURCE_DIR}/check/catalogue"
          "-DOUTPUT=${generated}/rule_index.hpp" -P "${PROJECT_SOURCE_DIR}/cmake/RuleIndex.cmake"
  DEPENDS ${catalogue} "${PROJECT_SOURCE_DIR}/cmake/RuleIndex.cmake"
  VERBATIM)

add_library(octavo_static STATIC "${generated}/rule_index.hpp")
octavo_add_folders(octavo_static base syntax xml container publication content renditions check edit report)
set_target_properties(octavo_static PROPERTIES OUTPUT_NAME octavo)
target_include_directories(octavo_static
  PUBLIC "${PROJECT_SOURCE_DIR}/include"
  PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}" "${generated}")
target_link_libraries(octavo_static PRIVATE
  Threads::Threads EXPAT::EXPAT ZLIB::ZLIB Iconv::Iconv fmt::fmt nlohmann_json::nlohmann_json
  PkgConfig::OCTAVO_C_LIBRARIES)
set_property(SOURCE base/version.cpp PROPERTY COMPILE_DEFINITIONS OCTAVO_VERSION="${PROJECT_VERSION}")

# These two bring OpenSSL and libxml2 with them, so they are libraries of their own: a program that
# only checks or reads does not pay for loading them.
add_subdirectory(crypto)
add_subdirectory(serve)
