find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# Tests are many and run once: optimising them would cost more time than it saves.
add_compile_options(-O0)

add_library(octavo_test_support STATIC)
octavo_add_folders(octavo_test_support support)
target_include_directories(octavo_test_support PUBLIC . "${PROJECT_SOURCE_DIR}/src")
target_compile_definitions(octavo_test_support PRIVATE OCTAVO_SNAPSHOTS="${CMAKE_CURRENT_SOURCE_DIR}/snapshots")
target_link_libraries(octavo_test_support PUBLIC
  octavo_static fmt::fmt nlohmann_json::nlohmann_json ZLIB::ZLIB GTest::gmock_main rapidcheck)

# One program for each folder, as in src/.
foreach(folder IN ITEMS base platform syntax xml container publication content renditions check audit edit
                        repair jobs report epubcheck c_api crypto serve cli limits threads)
  if(IS_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    add_executable(${folder}_tests)
    octavo_add_folders(${folder}_tests ${folder})
    target_link_libraries(${folder}_tests PRIVATE octavo_test_support $<TARGET_NAME_IF_EXISTS:octavo_${folder}>)
    set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    add_test(NAME ${folder} COMMAND ${folder}_tests --gtest_brief=1)
  endif()
endforeach()

target_compile_definitions(report_tests PRIVATE OCTAVO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

if(TARGET cli_tests)
  add_dependencies(cli_tests octavo octavo-companion)
  add_dependencies(limits_tests octavo)
endif()

add_test(NAME layers COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/layers_test.py")

if(OCTAVO_READER)
  add_test(NAME web COMMAND npm --prefix "${PROJECT_SOURCE_DIR}/web" test)
  set_tests_properties(web PROPERTIES ENVIRONMENT "OCTAVO=$<TARGET_FILE:octavo>" RUN_SERIAL TRUE)
endif()
