include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/octavo")

if(OCTAVO_PORTABLE)
  install(TARGETS octavo_installed)
else()
  install(TARGETS octavo)
endif()
# cli/main.cpp looks for it here.
install(TARGETS octavo-companion DESTINATION "${CMAKE_INSTALL_BINDIR}/../libexec/octavo")
if(OCTAVO_EPUBCHECK_LINK)
  file(CREATE_LINK octavo "${CMAKE_CURRENT_BINARY_DIR}/epubcheck" SYMBOLIC)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/epubcheck" TYPE BIN)
endif()

install(DIRECTORY "${PROJECT_SOURCE_DIR}/include/octavo" TYPE INCLUDE)
install(TARGETS octavo_shared EXPORT shared INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
set_target_properties(octavo_crypto PROPERTIES EXPORT_NAME crypto)
set_target_properties(octavo_serve PROPERTIES EXPORT_NAME serve)
install(TARGETS octavo_static EXPORT static INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS octavo_crypto EXPORT crypto)
install(TARGETS octavo_serve EXPORT serve)
foreach(part IN ITEMS shared static crypto serve)
  install(EXPORT ${part} NAMESPACE octavo:: FILE "octavo-${part}.cmake" DESTINATION "${package_folder}")
endforeach()

write_basic_package_version_file(octavo-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES octavo-config.cmake "${CMAKE_CURRENT_BINARY_DIR}/octavo-config-version.cmake"
  "${PROJECT_SOURCE_DIR}/cmake/Dependencies.cmake" DESTINATION "${package_folder}")

# Relative to the file itself, so that the tarball works wherever it is unpacked.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR
  BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" OUTPUT_VARIABLE relative_includedir)
configure_file(octavo.pc.in octavo.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/octavo.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

add_custom_command(OUTPUT octavo.1
  COMMAND sh "${CMAKE_CURRENT_SOURCE_DIR}/make-man-page" "$<TARGET_FILE:octavo>" > octavo.1
  DEPENDS octavo octavo-companion make-man-page VERBATIM)
add_custom_target(octavo_man_page ALL DEPENDS octavo.1)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/octavo.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES octavo.bash RENAME octavo DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES octavo.zsh RENAME _octavo DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions")
install(FILES "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/SECURITY.md" TYPE DOC)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" RENAME copyright TYPE DOC)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" TYPE DOC)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The Octavo project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
if(OCTAVO_EPUBCHECK_LINK)
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS epubcheck)
endif()
include(CPack)
