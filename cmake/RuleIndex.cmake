# Writes OUTPUT, which lists every rule that the headers in CATALOGUE define, so that defining a
# rule is all that it takes to have it explained and documented.

file(GLOB headers RELATIVE "${CATALOGUE}" "${CATALOGUE}/*.hpp")
set(includes "")
set(entries "")
foreach(header IN LISTS headers)
  string(APPEND includes "#include \"check/catalogue/${header}\"\n")
  file(STRINGS "${CATALOGUE}/${header}" definitions REGEX "^inline constexpr Rule ")
  foreach(definition IN LISTS definitions)
    string(REGEX REPLACE "^inline constexpr Rule ([a-z0-9_]+).*" "\\1" name "${definition}")
    string(APPEND entries "    &rule::${name},\n")
  endforeach()
endforeach()

file(WRITE "${OUTPUT}" "#pragma once\n\n${includes}\nnamespace octavo {\n"
  "inline constexpr const Rule* rule_index[] = {\n${entries}};\n}\n")
