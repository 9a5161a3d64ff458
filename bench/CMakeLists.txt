add_executable(octavo-floor EXCLUDE_FROM_ALL floor.cpp)
pkg_check_modules(OCTAVO_DEFLATE REQUIRED IMPORTED_TARGET libdeflate)
target_link_libraries(octavo-floor PRIVATE EXPAT::EXPAT PkgConfig::OCTAVO_DEFLATE)
