# One program holds all the targets, so that the library is linked once. It uses the objects that
# the tests use, which therefore count the edges that they take.
target_compile_options(octavo_static PRIVATE -fsanitize=fuzzer-no-link)

add_executable(octavo-fuzz)
octavo_add_folders(octavo-fuzz .)
target_link_libraries(octavo-fuzz PRIVATE octavo_test_support)
target_link_options(octavo-fuzz PRIVATE -fsanitize=fuzzer)

add_test(NAME fuzz_seeds COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" 0)
set_property(TEST fuzz_seeds PROPERTY ENVIRONMENT "FUZZER=$<TARGET_FILE:octavo-fuzz>" PATIENCE=120)
