# `cmake --build build --target wheel` leaves a wheel in build/, with the shared library inside.
find_program(OCTAVO_PYTHON python3 HINTS /usr/bin)
set(stage "${CMAKE_CURRENT_BINARY_DIR}/stage")
add_custom_target(wheel
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${stage}"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_SOURCE_DIR}" "${stage}"
  COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:octavo_shared>" "${stage}/octavo/liboctavo.so"
  COMMAND "${CMAKE_COMMAND}" -E copy "${PROJECT_SOURCE_DIR}/LICENSE" "${stage}"
  COMMAND "${CMAKE_COMMAND}" -E echo "${PROJECT_VERSION}" > "${stage}/VERSION"
  COMMAND "${OCTAVO_PYTHON}" -m build --wheel --no-isolation --outdir "${PROJECT_BINARY_DIR}"
          "--config-setting=--build-option=--plat-name=linux_${CMAKE_SYSTEM_PROCESSOR}" "${stage}"
  DEPENDS octavo_shared VERBATIM)
