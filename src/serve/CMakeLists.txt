option(OCTAVO_READER "Build the page of `octavo serve`, which takes Node.js and npm" ON)

pkg_check_modules(OCTAVO_HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)

set(web "${PROJECT_SOURCE_DIR}/web")
set(page "${CMAKE_CURRENT_BINARY_DIR}/page")
set(assets "")

if(OCTAVO_READER)
  find_program(OCTAVO_NPM npm)
  if(NOT OCTAVO_NPM)
    message(FATAL_ERROR "The reader's page needs npm. Install it, or pass -DOCTAVO_READER=OFF.")
  endif()

  # Only the bundler is installed, and into the build: the source tree is left alone.
  set(tools "${CMAKE_CURRENT_BINARY_DIR}/tools")
  add_custom_command(
    OUTPUT "${tools}/installed"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${tools}"
    COMMAND "${CMAKE_COMMAND}" -E copy "${web}/package.json" "${web}/package-lock.json" "${tools}"
    COMMAND "${OCTAVO_NPM}" ci --prefix "${tools}" --omit=dev --ignore-scripts --prefer-offline
            --no-audit --no-fund --loglevel=error
    COMMAND "${CMAKE_COMMAND}" -E touch "${tools}/installed"
    DEPENDS "${web}/package-lock.json"
    COMMENT "Installing esbuild"
    VERBATIM)

  file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS "${web}/src/*")
  set(assets "${page}/index.html" "${page}/reader.js" "${page}/reader.css" "${page}/frame.js")
  add_custom_command(
    OUTPUT ${assets}
    COMMAND "${tools}/node_modules/.bin/esbuild" --bundle --minify --target=es2022 --log-level=warning
            --loader:.html=copy "--outdir=${page}" index=index.html reader=page/main.ts
            reader=style/reader.css frame=frame/main.ts
    WORKING_DIRECTORY "${web}/src"
    DEPENDS "${tools}/installed" ${page_sources}
    COMMENT "Bundling the reader's page"
    VERBATIM)
endif()

set(embedded "${CMAKE_CURRENT_BINARY_DIR}/assets.cpp")
add_custom_command(
  OUTPUT "${embedded}"
  COMMAND "${CMAKE_COMMAND}" "-DFILES=${assets}" "-DOUTPUT=${embedded}"
          -P "${CMAKE_CURRENT_SOURCE_DIR}/Embed.cmake"
  DEPENDS ${assets} Embed.cmake
  VERBATIM)
set_source_files_properties("${embedded}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)

add_library(octavo_serve STATIC "${embedded}")
octavo_add_folders(octavo_serve .)
target_include_directories(octavo_serve PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(octavo_serve
  PUBLIC octavo_static
  PRIVATE Threads::Threads fmt::fmt nlohmann_json::nlohmann_json PkgConfig::OCTAVO_HTTPLIB
          PkgConfig::OCTAVO_C_LIBRARIES)
