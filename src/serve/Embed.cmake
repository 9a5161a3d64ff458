# Writes OUTPUT, a source file that defines serve/assets.hpp with the contents of FILES.

set(branches "")
foreach(file IN LISTS FILES)
  cmake_path(GET file FILENAME name)
  file(READ "${file}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND branches "  if (name == \"${name}\") return \"${escaped}\";\n")
endforeach()

file(WRITE "${OUTPUT}" "#include \"serve/assets.hpp\"\n\n"
  "std::string_view octavo::serve::asset([[maybe_unused]] std::string_view name) {\n"
  "${branches}  return {};\n}\n")
