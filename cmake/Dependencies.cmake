find_package(Threads REQUIRED)
find_package(EXPAT 2.4 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
# Keep to fmt::format: Clang 18 and later cannot link format_to against a libfmt that GCC built.
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(OCTAVO_C_LIBRARIES REQUIRED IMPORTED_TARGET libdeflate libutf8proc libmd)
