# Writes OUTPUT, which lists every rule or every repair that FILES define, so that defining one is
# all that it takes to have it explained, documented and, for a repair, applied.

set(before "")
set(inside "")
set(entries "")
foreach(file IN LISTS FILES)
  if(KIND STREQUAL "rule")
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY "${SOURCES}" OUTPUT_VARIABLE header)
    string(APPEND before "#include \"${header}\"\n")
  endif()
  file(READ "${file}" text)
  string(REGEX MATCHALL "constexpr (Rule|RuleWith<[^>]*>|Repair)[ \n]+[a-z0-9_]+{" definitions "${text}")
  foreach(definition IN LISTS definitions)
    string(REGEX REPLACE ".*[ \n]([a-z0-9_]+){" "\\1" name "${definition}")
    string(APPEND entries "    &${name},\n")
    if(KIND STREQUAL "rule")
      string(APPEND inside "static_assert(checker::has_its_details(${name}));\n")
    else()
      string(APPEND inside "extern const Repair ${name};\n")
    endif()
  endforeach()
endforeach()

# Unlike WRITE, this leaves a file alone that would not change, and so spares its users a rebuild.
file(CONFIGURE OUTPUT "${OUTPUT}" CONTENT "#pragma once\n\n${before}\nnamespace octavo::${KIND} {\n${inside}
inline constexpr const ${TYPE}* ${KIND}_index[] = {\n${entries}};\n}\n" @ONLY)
