set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")

# See cmake/Index.cmake.
function(octavo_add_index kind type)
  file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  add_custom_command(
    OUTPUT "${generated}/${kind}_index.hpp"
    COMMAND "${CMAKE_COMMAND}" -DKIND=${kind} -DTYPE=${type} "-DFILES=${files}"
            "-DSOURCES=${CMAKE_CURRENT_SOURCE_DIR}" "-DOUTPUT=${generated}/${kind}_index.hpp"
            -P "${PROJECT_SOURCE_DIR}/cmake/Index.cmake"
    DEPENDS ${files} "${PROJECT_SOURCE_DIR}/cmake/Index.cmake"
    VERBATIM)
endfunction()
octavo_add_index(rule Rule check/catalogue/*.hpp)
octavo_add_index(repair Repair repair/*/*.cpp)

add_library(octavo_static STATIC "${generated}/rule_index.hpp" "${generated}/repair_index.hpp")
octavo_add_folders(octavo_static
  base platform syntax xml container publication content renditions check audit edit repair jobs
  report epubcheck c_api)
set_target_properties(octavo_static PROPERTIES OUTPUT_NAME octavo EXPORT_NAME static)
target_compile_features(octavo_static PUBLIC cxx_std_20)
target_include_directories(octavo_static
  PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
  PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}" "${generated}")
target_link_libraries(octavo_static PRIVATE
  Threads::Threads EXPAT::EXPAT ZLIB::ZLIB Iconv::Iconv fmt::fmt nlohmann_json::nlohmann_json
  PkgConfig::OCTAVO_C_LIBRARIES)
set_property(SOURCE base/version.cpp PROPERTY COMPILE_DEFINITIONS OCTAVO_VERSION="${PROJECT_VERSION}")

# The same code as a shared library, which exports the public API and nothing else.
file(CONFIGURE OUTPUT "${generated}/shared.cpp" CONTENT "")
add_library(octavo_shared SHARED "${generated}/shared.cpp")
set_target_properties(octavo_shared PROPERTIES OUTPUT_NAME octavo EXPORT_NAME octavo
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(octavo_shared PUBLIC cxx_std_20)
target_include_directories(octavo_shared PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_link_libraries(octavo_shared PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,octavo_static>")
target_link_options(octavo_shared PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")

add_library(octavo::octavo ALIAS octavo_shared)
add_library(octavo::static ALIAS octavo_static)

# These two bring OpenSSL and libxml2 with them, so they are libraries of their own: a program that
# only checks or reads does not pay for loading them.
if(OCTAVO_COMMAND)
  add_subdirectory(crypto)
  add_subdirectory(serve)
endif()
