pkg_check_modules(OCTAVO_XMLSEC REQUIRED IMPORTED_TARGET xmlsec1-openssl)

add_library(octavo_crypto STATIC)
octavo_add_folders(octavo_crypto .)
set_target_properties(octavo_crypto PROPERTIES EXPORT_NAME crypto)
target_include_directories(octavo_crypto PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(octavo_crypto PUBLIC octavo_static PRIVATE fmt::fmt PkgConfig::OCTAVO_XMLSEC)
