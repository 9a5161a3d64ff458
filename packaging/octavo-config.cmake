# octavo::octavo is the shared library, and needs no other package.
include("${CMAKE_CURRENT_LIST_DIR}/octavo-shared.cmake")

# The components static, crypto and serve are static libraries, which need what they were built with.
if(octavo_FIND_COMPONENTS)
  include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
  include("${CMAKE_CURRENT_LIST_DIR}/octavo-static.cmake")
endif()
if("crypto" IN_LIST octavo_FIND_COMPONENTS)
  pkg_check_modules(OCTAVO_XMLSEC REQUIRED IMPORTED_TARGET xmlsec1-openssl)
  include("${CMAKE_CURRENT_LIST_DIR}/octavo-crypto.cmake")
endif()
if("serve" IN_LIST octavo_FIND_COMPONENTS)
  pkg_check_modules(OCTAVO_HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)
  include("${CMAKE_CURRENT_LIST_DIR}/octavo-serve.cmake")
endif()
